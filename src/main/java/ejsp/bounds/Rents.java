package ejsp.bounds;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A price for each stretch of one resource's time, and how much of each stretch the jobs ask for.
 * Times are readings of the resource's own clock. Time before the first stretch and after the last
 * is free.
 */
final class Rents {
  /** How much of the former rounds' direction a change of prices keeps. */
  private static final double MOMENTUM = 0.8;

  private final int units;
  private final double[] price;
  private final double[] before;
  private final double[] demand;
  private final double[] direction;
  private double start;
  private double width = 1;
  private double perWidth = 1;

  /**
   * The resource does so many tasks at once.
   *
   * @param firstPrice by the share of the time that has passed
   */
  Rents(int units, int stretches, DoubleUnaryOperator firstPrice) {
    this.units = units;
    price = new double[stretches];
    Arrays.setAll(price, stretch -> firstPrice.applyAsDouble((stretch + 0.5) / stretches));
    before = new double[stretches + 1];
    demand = new double[stretches];
    direction = new double[stretches];
  }

  /** Lays the stretches out between two readings. */
  void span(double from, double to) {
    start = from;
    width = Math.max(to - from, 1e-9 * (1 + Math.abs(from))) / price.length;
    perWidth = 1 / width;
    addUp();
  }

  /** The most that any schedule pays here. */
  double total() {
    return units * before[price.length];
  }

  double between(double from, double to) {
    return until(to) - until(from);
  }

  /** The least rent of a use that begins between two readings, and lasts from and to offsets. */
  double least(double early, double late, double from, double to) {
    double least = Math.min(between(early + from, early + to), between(late + from, late + to));
    for (double offset : new double[] {from, to}) {
      for (int edge = stretchAt(early + offset); edge <= price.length; edge++) {
        double begin = start + edge * width - offset;
        if (begin >= late) {
          break;
        }
        least = begin > early ? Math.min(least, between(begin + from, begin + to)) : least;
      }
    }
    return least;
  }

  void book(double from, double to) {
    for (int stretch = stretchAt(from); stretch <= stretchAt(to); stretch++) {
      double edge = start + stretch * width;
      demand[stretch] += Math.max(0, Math.min(to, edge + width) - Math.max(from, edge));
    }
  }

  /**
   * Turns what was booked into a direction for the prices, and returns its squared length.
   *
   * @param load the share of each stretch at which its price should stay as it is
   */
  double steer(double load) {
    double squares = 0;
    for (int stretch = 0; stretch < price.length; stretch++) {
      double shortage = demand[stretch] - load * units * width;
      direction[stretch] = MOMENTUM * direction[stretch] + (1 - MOMENTUM) * shortage;
      boolean moves = price[stretch] > 0 || direction[stretch] > 0;
      squares += moves ? shortage * shortage : 0;
    }
    Arrays.fill(demand, 0);
    return squares;
  }

  void move(double step) {
    Arrays.setAll(price, stretch -> Math.max(0, price[stretch] + step * direction[stretch]));
    addUp();
  }

  double[] prices() {
    return price.clone();
  }

  void restore(double[] prices) {
    System.arraycopy(prices, 0, price, 0, price.length);
    addUp();
  }

  private double until(double reading) {
    double position = (reading - start) * perWidth;
    if (position <= 0) {
      return 0;
    }
    int stretch = (int) position;
    return stretch >= price.length
        ? before[price.length]
        : before[stretch] + (position - stretch) * width * price[stretch];
  }

  private int stretchAt(double reading) {
    return Math.max(0, Math.min(price.length - 1, (int) ((reading - start) * perWidth)));
  }

  private void addUp() {
    for (int stretch = 0; stretch < price.length; stretch++) {
      before[stretch + 1] = before[stretch] + price[stretch] * width;
    }
  }
}
