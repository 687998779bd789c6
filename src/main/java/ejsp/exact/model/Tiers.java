package ejsp.exact.model;

import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Shortens a shop's huge times without changing which task waits for which.
 *
 * <p>Suppose that all times above a leap are multiples of a unit that is longer than any plan of
 * the times below it. Then every moment of a plan is a number of units plus a rest, and neither
 * depends on the unit's length. So the unit may shrink to little more than such a plan, and no
 * criterion rises.
 */
final class Tiers {
  /** A unit must shrink by this factor to be worth it. It also keeps the tiers in their order. */
  private static final double LEAST_GAIN = 5;

  /** The times from a leap up to the next tier, which are all multiples of the unit. */
  private record Tier(Leap leap, double unit) {}

  private final CompiledShop shop;
  private final double margin;

  /** The tiers and their shortened units, the lowest first. */
  private final List<Tier> tiers = new ArrayList<>();

  private final List<Double> newUnits = new ArrayList<>();

  /** Each new unit is {@code margin} times the longest plan of the times below it. */
  Tiers(CompiledShop shop, List<Leap> leaps, double margin) {
    this.shop = shop;
    this.margin = margin;
    for (int index = leaps.size() - 1; index >= 0; index--) {
      addIfItGains(leaps.get(index));
    }
    while (newUnits.size() < tiers.size()) {
      newUnits.add(Math.ceil(margin * longestPlan(shortened())));
    }
  }

  /** Whether the huge times have no common unit, or none that is worth shortening. */
  boolean isEmpty() {
    return tiers.isEmpty();
  }

  double leastNewUnit() {
    return newUnits.get(0);
  }

  /** The shop with the new units. A tier whose unit is not yet worked out takes no time. */
  CompiledShop shortened() {
    return Times.changed(shop, this::shortened);
  }

  private double shortened(double time) {
    for (int index = tiers.size() - 1; index >= 0; index--) {
      Tier tier = tiers.get(index);
      if (tier.leap.isPassedBy(time)) {
        return index < newUnits.size() ? Math.rint(time / tier.unit) * newUnits.get(index) : 0;
      }
    }
    return time;
  }

  /** Makes a tier if the times' common unit is long enough. Otherwise they join the tier below. */
  private void addIfItGains(Leap leap) {
    double unit = Scale.Ratio.commonUnit(timesFrom(leap));
    double below = longestPlan(Times.changed(shop, time -> leap.isPassedBy(time) ? 0 : time));
    if (unit >= LEAST_GAIN * Math.max(1, margin * below)) {
      tiers.add(0, new Tier(leap, unit));
    }
  }

  private Set<Scale.Ratio> timesFrom(Leap leap) {
    Set<Scale.Ratio> times = new HashSet<>();
    Times.forEach(
        shop,
        (amount, speeds) -> {
          double time = amount / speeds[speeds.length - 1];
          if (leap.isPassedBy(time) && (tiers.isEmpty() || !tiers.get(0).leap.isPassedBy(time))) {
            for (double speed : speeds) {
              times.add(new Scale.Ratio(amount, speed));
            }
          }
        });
    return times;
  }

  /** Returns at least 1, so that a new unit stays far above the solvers' tolerances. */
  private static double longestPlan(CompiledShop shop) {
    return Math.max(1, Scope.ofAllPlans(new Routes(shop)).longestMakespan());
  }
}
