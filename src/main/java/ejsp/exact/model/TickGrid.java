package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.bounds.Ways;
import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.schedule.Objective;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    List<double[]> powers = powersByResource();
    totalPower = powers.stream().mapToDouble(own -> Arrays.stream(own).max().orElse(0)).sum();
    // A sum over the speeds of a task grows with their number.
    double room =
        MOST_ENERGY_TICKS / powers.stream().mapToInt(own -> own.length).max().orElse(1) / spread();
    power =
        Scale.of(
            powers.stream().flatMapToDouble(Arrays::stream).mapToObj(Scale.Ratio::of).toList(),
            totalPower == 0 ? 1 : room / Math.max(1, horizon * time.ticks()) / totalPower);
  }

  public long time(double duration) {
    return time.count(duration);
  }

  public long power(double value) {
    return power.count(value);
  }

  /** The ticks in one unit of the objective. */
  public double ticks(Objective objective) {
    return time.ticks() * (objective == Objective.ENERGY ? power.ticks() : 1);
  }

  /** The most ticks that a plan can have whose true value is at most the given one. */
  public long atMost(Objective objective, double value) {
    double ticks = (value + error(objective)) * ticks(objective);
    return (long) Math.floor(ticks + noise(ticks));
  }

  /** The fewest ticks that a plan can have whose true value is at least the given one. */
  public long atLeast(Objective objective, double value) {
    double ticks = (value - error(objective)) * ticks(objective);
    return (long) Math.ceil(ticks - noise(ticks));
  }

  /**
   * The most by which a plan's value in ticks differs from its true one; 0 if nothing is rounded.
   */
  public double error(Objective objective) {
    // A chain of tasks loses under a tick for its release, and under two for each task.
    double chain = time.exact() ? 0 : (2.0 * scope.routes.tasks.length + 1) / time.ticks();
    int resources = scope.shop.machineCount + scope.shop.vehicleCount;
    return switch (objective) {
      case MAKESPAN -> chain;
      case IDLE_TIME -> chain * scope.shop.machineCount;
      case ENERGY ->
          2 * chain * totalPower + (power.exact() ? 0 : resources * horizon / power.ticks());
    };
  }

  /** By how much a choice of machines multiplies the terms in a sum over the legs of a trip. */
  private double spread() {
    Ways ways = scope.routes.ways;
    return Arrays.stream(ways.trips)
        .mapToDouble(trip -> ways.origins(trip).length * Math.pow(ways.targets(trip).length, 2))
        .max()
        .orElse(1);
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

  private List<double[]> powersByResource() {
    CompiledShop shop = scope.shop;
    return Stream.concat(
            IntStream.range(0, shop.machineCount)
                .mapToObj(machine -> powers(shop.machineLevels[machine], shop.setupPower[machine])),
            Arrays.stream(shop.vehicleLevels).map(levels -> powers(levels, 0)))
        .toList();
  }

  private static double[] powers(Levels levels, double setupPower) {
    return DoubleStream.concat(
            Arrays.stream(levels.power), DoubleStream.of(levels.standbyPower, setupPower))
        .toArray();
  }
}
