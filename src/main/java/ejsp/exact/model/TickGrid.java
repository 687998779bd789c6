package ejsp.exact.model;

import ejsp.bounds.Ways;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Criterion;
import ejsp.shop.ShopRule;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Whole ticks for time, power and price. Where the data allow, a tick divides every duration or
 * power and nothing is lost. Else values are rounded down, and each {@link Ruler} says how much
 * that may matter.
 */
public final class TickGrid {
  /** Leaves room in 64 bits for the sums of all terms, which CP-SAT checks. */
  private static final double MOST_ENERGY_TICKS = 0x1p59;

  private static final double MOST_TIME_TICKS = 0x1p38;

  /** Energy is time times power, so time gets fewer ticks to leave room for those of power. */
  private static final double MOST_TIME_TICKS_WITH_ENERGY = 0x1p31;

  /** The decoder lets work overrun a closing time by 1e-9, which has to be well under a tick. */
  private static final double FINEST_WITH_CLOSED_TIME = 1e8;

  final Scope scope;
  final double horizon;
  final double typicalTime;
  final Scale time;

  /**
   * The horizon, or the longest charge: a battery may be drained by more than there is time to
   * fill.
   */
  private final double reach;

  private final double chainError;

  private final double totalPower;
  private final Scale power;
  private final Scale price;
  private final Map<Goal, Ruler> rulers = new EnumMap<>(Goal.class);

  public TickGrid(Scope scope) {
    this.scope = scope;
    horizon = scope.longestMakespan();
    reach = Math.max(horizon, Drain.longestCharge(scope.routes));
    typicalTime = scope.typicalTime();
    Powers powers = new Powers(scope.shop);
    totalPower = powers.total();
    CostScales scales = scope.waits ? withPrices(powers) : withoutPrices(powers);
    time = scales.time();
    power = scales.power();
    price = scales.price();
    chainError = time.exact() ? 0 : roundings() / time.ticks();
  }

  /** The ticks of a duration. One that is longer than any plan is capped, lest it overflow. */
  public long time(double duration) {
    return time.count(Math.min(duration, 2 * reach + 1 / time.ticks()));
  }

  /** The last tick that is not after a time, which need not lie on the grid. */
  public long upTo(double moment) {
    return timeRuler(0).atMost(Math.min(moment, 2 * reach));
  }

  public long price(double value) {
    return price.count(value);
  }

  public long power(double value) {
    return power.count(value);
  }

  public Ruler ruler(Criterion criterion) {
    return rulers.computeIfAbsent(Goal.of(criterion), goal -> goal.ruler(this));
  }

  /** The rulers of the criteria in the scope. */
  public Stream<Ruler> rulers() {
    return scope.goals.stream().map(goal -> ruler(goal.criterion));
  }

  /** Whether a tick divides every duration. */
  public boolean hasExactTimes() {
    return time.exact();
  }

  /**
   * Whether every calendar repeats after a whole number of ticks. No model can be built otherwise.
   */
  public boolean hasWholePeriods() {
    return Times.periods(scope.shop).allMatch(time::divides);
  }

  /** Whether no criterion of the scope is rounded. */
  public boolean isExact() {
    return rulers().allMatch(ruler -> ruler.error() == 0);
  }

  /** Whether rounding hides so much of a typical task that the grid can prove nothing. */
  public boolean isCoarse() {
    return rulers().anyMatch(Ruler::isCoarse);
  }

  /**
   * The most time that rounding takes from a task's end, unless that lets a task end just before a
   * closing time. The model's value is then lower still, which only weakens a bound.
   */
  public double chainError() {
    return chainError;
  }

  private CostScales withoutPrices(Powers powers) {
    double mostTicks = scope.hasEnergy ? MOST_TIME_TICKS_WITH_ENERGY : MOST_TIME_TICKS;
    Scale ofTime = timeScale(reach == 0 ? 1 : mostTicks / reach);
    // A task's energy has a term for each speed, and the sum of them all has to fit in 64 bits.
    double room = MOST_ENERGY_TICKS / powers.mostOfOne() / Math.max(1, reach * ofTime.ticks());
    Scale ofPower = Scale.of(powers.all(), totalPower == 0 ? 1 : room / largestSum(powers));
    return new CostScales(ofTime, ofPower, new Scale(1, true));
  }

  /** The cost has a term for each speed of each task, on each machine or vehicle that may do it. */
  private CostScales withPrices(Powers powers) {
    double span = Math.max(1, reach);
    double terms = Math.max(1 + scope.routes.tasks.length, largestSum(powers) / draw());
    return CostScales.within(
        MOST_ENERGY_TICKS / powers.mostOfOne() / terms,
        new CostScales.Dimension(
            most -> timeScale(Math.min(most, MOST_TIME_TICKS_WITH_ENERGY / span)), span),
        new CostScales.Dimension(most -> Scale.of(powers.all(), most), draw()),
        new CostScales.Dimension(scope.window()::scale, scope.window().largest()));
  }

  /** A period that is rounded would move each shift further than the one before. */
  private Scale timeScale(double most) {
    GridTimes times = new GridTimes(scope, horizon);
    if (!Times.hasClosedTime(scope.shop)) {
      return times.scale(most);
    }
    List<Scale.Ratio> periods = Times.periods(scope.shop).mapToObj(Scale.Ratio::of).toList();
    return times
        .scale(Math.min(most, FINEST_WITH_CLOSED_TIME))
        .keepingWhole(Scale.Ratio.commonUnit(periods));
  }

  /**
   * How often a chain of tasks can lose up to a tick: for its release, for the ready time from
   * which a state counts, for both parts of each task, for a lag or loading, and for both edges of
   * each closed stretch. A charge adds its own leg, and the drain of three legs and of the start.
   */
  private double roundings() {
    CompiledShop shop = scope.shop;
    int each = shop.rules.contains(ShopRule.LAGS) || shop.rules.contains(ShopRule.HANDLING) ? 3 : 2;
    double stretches =
        shop.shop.availabilities().stream()
            .distinct()
            .mapToDouble(open -> ClosedTicks.count(shop.shop, open, horizon))
            .sum();
    double starts = shop.rules.contains(ShopRule.STATE) ? 2 : 1;
    double charges = shop.charging == null ? 0 : 5.0 * scope.routes.trips.length;
    return starts + (double) each * scope.routes.tasks.length + 2 * stretches + charges;
  }

  /** The ruler of a time that depends on so many ends of tasks. */
  Ruler timeRuler(int ends) {
    return new Ruler(
        time.ticks(), 0, ends * chainError(), Ruler.RELATIVE_NOISE, typicalTime, horizon);
  }

  Ruler energyRuler() {
    int resources = scope.shop.machineCount + scope.shop.vehicleCount;
    double powerError = power.exact() ? 0 : resources * horizon / power.ticks();
    return new Ruler(
        time.ticks() * power.ticks(),
        0,
        2 * chainError() * totalPower + powerError,
        Ruler.RELATIVE_NOISE,
        draw() * typicalTime,
        draw() * horizon);
  }

  /**
   * Any schedule fits a model that rounds once each of its starts is moved back to a tick. That
   * moves both ends of each draw of power and each change of price by a few ticks.
   */
  Ruler costRuler() {
    double factor = scope.shop.shop.units().energyFactor();
    double dearest = factor * scope.window().largest();
    double changes = time.exact() ? 0 : scope.window().prices().size() / time.ticks();
    double priceError = price.exact() ? 0 : factor * horizon / price.ticks();
    Ruler energy = energyRuler();
    return new Ruler(
        energy.ticks() * price.ticks() / factor,
        0,
        dearest * (energy.error() + totalPower * (8 * chainError + 4 * changes))
            + totalPower * priceError,
        Ruler.RELATIVE_NOISE,
        dearest * energy.typical(),
        dearest * energy.size());
  }

  private double draw() {
    return totalPower == 0 ? 1 : totalPower;
  }

  /**
   * The most power that the terms of one constraint add up to, for each speed. CP-SAT checks their
   * sum for overflow even though they exclude each other, and a trip has a term for each loaded leg
   * and each parking place.
   */
  private double largestSum(Powers powers) {
    Ways ways = scope.routes.ways;
    int legs = Arrays.stream(ways.trips).map(trip -> ways.legs(trip).size()).max().orElse(0);
    int chargers = scope.shop.charging == null ? 0 : scope.shop.charging.chargerCount();
    double starts = ways.parkingPlaces().length + chargers;
    return Math.max(totalPower, powers.totalOfFleet() * Math.max(legs, chargers) * starts);
  }
}
