package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Criterion;
import ejsp.shop.ShopRule;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Whole ticks for time and power. Where the data allow, a tick divides every duration or power and
 * nothing is lost. Else values are rounded down, and each {@link Ruler} says how much that may
 * matter.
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

  private final double chainError;

  private final double totalPower;
  private final Scale power;
  private final Map<Goal, Ruler> rulers = new EnumMap<>(Goal.class);

  public TickGrid(Scope scope) {
    this.scope = scope;
    horizon = scope.longestMakespan();
    typicalTime = scope.typicalTime();
    double mostTicks = scope.hasEnergy ? MOST_TIME_TICKS_WITH_ENERGY : MOST_TIME_TICKS;
    time = timeScale(horizon == 0 ? 1 : mostTicks / horizon);

    chainError = time.exact() ? 0 : roundings() / time.ticks();
    Powers powers = new Powers(scope.shop);
    totalPower = powers.total();
    // A task's energy has a term for each speed, and the sum of them all has to fit in 64 bits.
    double room = MOST_ENERGY_TICKS / powers.mostOfOne() / Math.max(1, horizon * time.ticks());
    power = Scale.of(powers.all(), totalPower == 0 ? 1 : room / largestSum(powers));
  }

  /** The ticks of a duration. One that is longer than any plan is capped, lest it overflow. */
  public long time(double duration) {
    return time.count(Math.min(duration, 2 * horizon + 1 / time.ticks()));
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
  double chainError() {
    return chainError;
  }

  /** A period that is rounded would move each shift further than the one before. */
  private Scale timeScale(double most) {
    if (!Times.hasClosedTime(scope.shop)) {
      return Scale.of(durations(), most);
    }
    List<Scale.Ratio> periods = Times.periods(scope.shop).mapToObj(Scale.Ratio::of).toList();
    return Scale.of(durations(), Math.min(most, FINEST_WITH_CLOSED_TIME))
        .keepingWhole(Scale.Ratio.commonUnit(periods));
  }

  /**
   * How often a chain of tasks can lose up to a tick: for its release, for the ready time from
   * which a state counts, for both parts of each task, for a lag or loading, and for both edges of
   * each closed stretch.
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
    return starts + (double) each * scope.routes.tasks.length + 2 * stretches;
  }

  /** The ruler of a time that depends on so many ends of tasks. */
  Ruler timeRuler(int ends) {
    return new Ruler(
        time.ticks(), 0, ends * chainError(), Ruler.RELATIVE_NOISE, typicalTime, horizon);
  }

  Ruler energyRuler() {
    int resources = scope.shop.machineCount + scope.shop.vehicleCount;
    double powerError = power.exact() ? 0 : resources * horizon / power.ticks();
    double draw = totalPower == 0 ? 1 : totalPower;
    return new Ruler(
        time.ticks() * power.ticks(),
        0,
        2 * chainError() * totalPower + powerError,
        Ruler.RELATIVE_NOISE,
        draw * typicalTime,
        draw * horizon);
  }

  /**
   * The most power that the terms of one constraint add up to, for each speed. CP-SAT checks their
   * sum for overflow even though they exclude each other, and a trip has a term for each loaded leg
   * and each parking place.
   */
  private double largestSum(Powers powers) {
    Ways ways = scope.routes.ways;
    int legs = Arrays.stream(ways.trips).map(trip -> ways.legs(trip).size()).max().orElse(0);
    return Math.max(totalPower, powers.totalOfFleet() * legs * ways.parkingPlaces().length);
  }

  private Set<Scale.Ratio> durations() {
    Routes routes = scope.routes;
    CompiledShop shop = scope.shop;
    Set<Scale.Ratio> durations = new HashSet<>();
    DoubleStream.concat(Times.fixed(shop), Times.edges(shop, horizon))
        .mapToObj(Scale.Ratio::of)
        .forEach(durations::add);
    for (int machine = 0; machine < shop.machineCount; machine++) {
      for (int task : routes.operations[machine]) {
        routes.setups(task, machine).mapToObj(Scale.Ratio::of).forEach(durations::add);
        for (int level : scope.machineLevels(machine)) {
          durations.add(
              new Scale.Ratio(
                  shop.baseTime[task][machine], shop.machineLevels[machine].speed[level]));
        }
      }
    }
    for (double speed :
        scope.gears().stream().mapToDouble(Scope.Gear::speed).distinct().toArray()) {
      Arrays.stream(shop.distance)
          .flatMapToDouble(Arrays::stream)
          .forEach(distance -> durations.add(new Scale.Ratio(distance, speed)));
    }
    return durations;
  }
}
