package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Whole ticks for time and power. Where the data allow, a tick divides every duration or power and
 * nothing is lost. Else values are rounded down, and {@link #error} says how much that may matter.
 */
public final class TickGrid {
  /** Leaves room in 64 bits for the sums of all terms, which CP-SAT checks. */
  private static final double MOST_ENERGY_TICKS = 0x1p59;

  private static final double MOST_TIME_TICKS = 0x1p38;

  /** Leaves room for the ticks of power. */
  private static final double MOST_TIME_TICKS_WITH_ENERGY = 0x1p31;

  private static final double LARGEST_SHARE_OF_A_TASK = 0.05;

  private final Scope scope;
  private final double horizon;
  private final double totalPower;
  private final Scale time;
  private final Scale power;

  public TickGrid(Scope scope) {
    this.scope = scope;
    horizon = scope.longestMakespan();
    double mostTicks = scope.hasEnergy ? MOST_TIME_TICKS_WITH_ENERGY : MOST_TIME_TICKS;
    time = Scale.of(durations(), horizon == 0 ? 1 : mostTicks / horizon);
    Powers powers = new Powers(scope.shop);
    totalPower = powers.total();
    // A sum over the speeds of a task grows with their number.
    double room = MOST_ENERGY_TICKS / powers.mostOfOne() / Math.max(1, horizon * time.ticks());
    power = Scale.of(powers.all(), totalPower == 0 ? 1 : room / largestSum(powers));
  }

  /** A time beyond every plan, such as a way that no vehicle takes, is cut to spare the 64 bits. */
  public long time(double duration) {
    return time.count(Math.min(duration, 2 * horizon + 1 / time.ticks()));
  }

  public long power(double value) {
    return power.count(value);
  }

  /** The ticks in one unit of the objective. */
  public double ticks(Criterion objective) {
    return time.ticks() * (objective == Objective.ENERGY ? power.ticks() : 1);
  }

  /** The most ticks that a plan can have whose true value is at most the given one. */
  public long atMost(Criterion objective, double value) {
    double ticks = (value + error(objective)) * ticks(objective);
    return (long) Math.floor(ticks + noise(ticks));
  }

  /** The fewest ticks that a plan can have whose true value is at least the given one. */
  public long atLeast(Criterion objective, double value) {
    double ticks = (value - error(objective)) * ticks(objective);
    return (long) Math.ceil(ticks - noise(ticks));
  }

  /**
   * The most by which a plan's value in ticks differs from its true one; 0 if nothing is rounded.
   */
  public double error(Criterion objective) {
    // A chain of tasks loses under a tick for its release, and under two for each task.
    double chain = time.exact() ? 0 : (2.0 * scope.routes.tasks.length + 1) / time.ticks();
    int resources = scope.shop.machineCount + scope.shop.vehicleCount;
    return switch ((Objective) objective) {
      case MAKESPAN -> chain;
      case IDLE_TIME -> chain * scope.shop.machineCount;
      case ENERGY ->
          2 * chain * totalPower + (power.exact() ? 0 : resources * horizon / power.ticks());
    };
  }

  /** Whether rounding hides so much of a typical task that the grid can prove nothing. */
  public boolean isCoarse() {
    return error(Objective.MAKESPAN) > LARGEST_SHARE_OF_A_TASK * scope.typicalTime();
  }

  /**
   * The most power that the terms of one sum add up to, for each speed. CP-SAT adds all of them,
   * though they exclude each other, and a trip has one for each loaded leg and each parking place.
   */
  private double largestSum(Powers powers) {
    Ways ways = scope.routes.ways;
    int legs = Arrays.stream(ways.trips).map(trip -> ways.legs(trip).size()).max().orElse(0);
    return Math.max(totalPower, powers.totalOfFleet() * legs * ways.parkingPlaces().length);
  }

  /** What adding doubles in another order may change. */
  private static double noise(double ticks) {
    return 1e-4 + 1e-12 * Math.abs(ticks);
  }

  private Set<Scale.Ratio> durations() {
    Routes routes = scope.routes;
    CompiledShop shop = scope.shop;
    Set<Scale.Ratio> durations = new HashSet<>();
    Arrays.stream(shop.release).mapToObj(Scale.Ratio::of).forEach(durations::add);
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
