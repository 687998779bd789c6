package ejsp.check;

import ejsp.shop.Availability;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Adds up what power costs under the shop's tariff, apart from the decoder. */
final class Meter {
  private final Shop shop;

  /** By the time from which each holds. Empty without a tariff. */
  private final NavigableMap<Double, Double> prices = new TreeMap<>();

  /** Infinite if the last price holds on. */
  private final double period;

  private double sum;

  Meter(Shop shop) {
    this.shop = shop;
    Tariff tariff = shop.tariff();
    Double repeats = tariff == null ? null : tariff.period();
    period = repeats == null ? Double.POSITIVE_INFINITY : repeats;
    if (tariff != null) {
      tariff.prices().forEach(each -> prices.put(each.from(), each.price()));
    }
  }

  /** Draws power between two times, but for those at which the resource is closed. */
  @FunctionalInterface
  interface Socket {
    void draw(double power, double from, double to);
  }

  Socket socket(Availability availability, OpenTime time) {
    Tariff tariff = shop.tariff();
    if (tariff == null) {
      return (power, from, to) -> {};
    }
    double cycle = tariff.cycleWith(shop.calendarOf(availability));
    return (power, from, to) -> sum += power * byCycles(time, cycle, Math.max(0, from), to);
  }

  boolean isRunning() {
    return !prices.isEmpty();
  }

  double cost() {
    return sum * shop.units().energyFactor();
  }

  /** Until a break starts or ends, each whole cycle costs what the first does. */
  private double byCycles(OpenTime time, double cycle, double from, double to) {
    double cost = 0;
    for (double start = from; start < to; ) {
      double end = Math.min(to, time.nextEdgeOfClosure(start));
      double cycles = Math.floor((end - start) / cycle);
      double rest = cycles > 0 ? start + cycles * cycle : start;
      cost += cycles > 0 ? cycles * byPeriods(time, start, start + cycle) : 0;
      cost += byPeriods(time, rest, Math.min(end, rest + cycle));
      start = end;
    }
    return cost;
  }

  private double byPeriods(OpenTime time, double from, double to) {
    if (Double.isInfinite(period)) {
      return byPrices(time, 0, from, to);
    }
    double first = Math.floor(from / period);
    double cost = 0;
    for (long next = 0; next <= Math.floor(to / period) - first; next++) {
      double shift = (first + next) * period;
      cost += byPrices(time, shift, Math.max(from, shift), Math.min(to, shift + period));
    }
    return cost;
  }

  /** Within the period that starts at {@code shift}. */
  private double byPrices(OpenTime time, double shift, double from, double to) {
    double cost = 0;
    Map.Entry<Double, Double> price = prices.floorEntry(Math.max(0, from - shift));
    while (price != null && shift + price.getKey() < to) {
      Map.Entry<Double, Double> next = prices.higherEntry(price.getKey());
      double start = Math.max(from, shift + price.getKey());
      double end = next == null ? to : Math.min(to, shift + next.getKey());
      cost += price.getValue() * Math.max(0, end - start - time.closed(start, end));
      price = next;
    }
    return cost;
  }
}
