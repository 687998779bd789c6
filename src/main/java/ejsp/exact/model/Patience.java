package ejsp.exact.model;

import ejsp.plan.Times;
import ejsp.shop.Tariff;
import java.util.List;

/**
 * How long waiting for lower prices can pay. Any schedule can be changed, with no criterion rising,
 * until from some time on the shop is never at rest for longer than a pause.
 *
 * <p>Once the last listed price holds, an earlier start is no dearer. If prices repeat, they are
 * not negative, and after the last break or outage all that follows a rest can move up by a whole
 * cycle of the prices and the calendars.
 */
record Patience(double from, double pause) {
  static Patience of(Scope scope) {
    Tariff tariff = scope.shop.shop.tariff();
    if (tariff == null || !scope.waits) {
      return new Patience(0, 0);
    }
    Double period = tariff.period();
    if (period == null) {
      return new Patience(tariff.prices().get(tariff.prices().size() - 1).from(), 0);
    }
    return new Patience(
        Times.edges(scope.shop, Double.POSITIVE_INFINITY).max().orElse(0),
        Times.periods(scope.shop).reduce(period, Patience::commonMultiple));
  }

  private static double commonMultiple(double one, double other) {
    if (Double.isInfinite(one)) {
      return one;
    }
    return one
        / Scale.Ratio.commonUnit(List.of(Scale.Ratio.of(one), Scale.Ratio.of(other)))
        * other;
  }
}
