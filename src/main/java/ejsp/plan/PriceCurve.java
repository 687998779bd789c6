package ejsp.plan;

import ejsp.shop.Tariff;
import ejsp.shop.Units;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A tariff in the shop's own units: what one unit of power costs for one unit of time. */
public final class PriceCurve {
  /** A prime, so that samples seldom keep step with a period. */
  private static final int SAMPLES = 499;

  /** Infinite if the last price holds on. */
  final double period;

  /** By step: its start, its price, and what one unit of power costs until its start. */
  private final double[] from;

  private final double[] price;
  private final double[] before;

  private final double perPeriod;

  PriceCurve(Tariff tariff, Units units) {
    Double repeats = tariff.period();
    period = repeats == null ? Double.POSITIVE_INFINITY : repeats;
    from = tariff.prices().stream().mapToDouble(Tariff.Price::from).toArray();
    price =
        tariff.prices().stream().mapToDouble(each -> each.price() * units.energyFactor()).toArray();
    before = new double[from.length];
    for (int step = 1; step < from.length; step++) {
      before[step] = before[step - 1] + price[step - 1] * (from[step] - from[step - 1]);
    }
    perPeriod = repeats == null ? 0 : withinPeriod(period);
  }

  /** The price from this time until {@link #nextChange}. */
  public double at(double time) {
    double inside = time + OpenHours.rounding(time);
    return price[stepAt(inside - periodStart(inside))];
  }

  /** The next time at which a price is listed. Infinite if there is none. */
  public double nextChange(double time) {
    double inside = time + OpenHours.rounding(time);
    double periodStart = periodStart(inside);
    int next = stepAt(inside - periodStart) + 1;
    return periodStart + (next < from.length ? from[next] : period);
  }

  /** The mean size of the price between two times, from samples. It is 1 where that would be 0. */
  public double typical(double start, double end) {
    double mean =
        IntStream.range(0, SAMPLES)
            .mapToDouble(sample -> Math.abs(at(start + (end - start) * sample / SAMPLES)))
            .average()
            .orElseThrow();
    return mean > 0
        ? mean
        : Arrays.stream(price).map(Math::abs).filter(each -> each > 0).average().orElse(1);
  }

  /** How long after this time the prices have shown all that they ever will. */
  public double spanFrom(double time) {
    return Double.isFinite(period) ? period : Math.max(0, from[from.length - 1] - time);
  }

  /** What one unit of power costs between two times. */
  public double between(double start, double end) {
    double first = periodStart(start);
    double last = periodStart(end);
    return Math.rint((last - first) / period) * perPeriod
        + (withinPeriod(end - last) - withinPeriod(start - first));
  }

  private double periodStart(double time) {
    return Double.isInfinite(period) ? 0 : Math.floor(time / period) * period;
  }

  private double withinPeriod(double time) {
    int step = stepAt(time);
    return before[step] + price[step] * (time - from[step]);
  }

  private int stepAt(double time) {
    return Math.max(0, Pauses.countBelow(from, Math.nextUp(time)) - 1);
  }
}
