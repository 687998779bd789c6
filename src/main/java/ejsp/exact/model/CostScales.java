package ejsp.exact.model;

import java.util.function.DoubleFunction;

/** The ticks of time, power and price. Cost is their product, so they share the 64 bits. */
record CostScales(Scale time, Scale power, Scale price) {
  /**
   * One of the three.
   *
   * @param within its scale, given the most ticks per unit
   * @param largest its largest value
   */
  record Dimension(DoubleFunction<Scale> within, double largest) {
    private Scale upTo(double count) {
      return within.apply(count / largest);
    }

    private double count(Scale scale) {
      return Math.max(1, scale.ticks() * largest);
    }
  }

  /** If not all can be exact, each gets an equal part of the bits that those before it leave. */
  static CostScales within(double room, Dimension time, Dimension power, Dimension price) {
    CostScales exact = new CostScales(time.upTo(room), power.upTo(room), price.upTo(room));
    if (time.count(exact.time) * power.count(exact.power) * price.count(exact.price) <= room) {
      return exact;
    }
    Scale ofPrice = price.upTo(Math.cbrt(room));
    double left = room / price.count(ofPrice);
    Scale ofPower = power.upTo(Math.sqrt(left));
    return new CostScales(time.upTo(left / power.count(ofPower)), ofPower, ofPrice);
  }
}
