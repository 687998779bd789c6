package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.shop.Tariff;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The times that a tick has to divide, if no schedule of a scope is to be rounded. */
final class GridTimes {
  /** A time that is typed on the clock is whole in these, even if the shop counts in hours. */
  private static final Scale SECONDS = new Scale(3600, true);

  private final Set<Scale.Ratio> durations = new HashSet<>();

  private final Scope scope;
  private final CompiledShop shop;

  GridTimes(Scope scope, double horizon) {
    this.scope = scope;
    shop = scope.shop;
    add(Times.fixed(shop));
    add(Times.edges(shop, horizon));
    IntStream.range(0, shop.machineCount).forEach(this::addOperations);
    scope.gears().stream().mapToDouble(Scope.Gear::speed).distinct().forEach(this::addLegs);
    if (shop.charging != null) {
      add(Arrays.stream(shop.charging.ready));
      Drain.parts(shop).forEach(durations::add);
    }
    if (scope.waits) {
      addTimesToWaitFor();
    }
  }

  /**
   * The scale with at most so many ticks per unit. A moment that is a sum of the other times, such
   * as 10/3, would seem to need a far finer one.
   */
  Scale scale(double most) {
    Scale plain = Scale.of(durations, most);
    Stream<Scale.Ratio> further =
        scope.moments.stream()
            .filter(time -> time <= scope.longestMakespan() && !plain.divides(time))
            .map(GridTimes::ratioOf);
    return Scale.of(Stream.concat(durations.stream(), further).toList(), most);
  }

  private static Scale.Ratio ratioOf(double moment) {
    return SECONDS.divides(moment)
        ? new Scale.Ratio((double) SECONDS.count(moment), SECONDS.ticks())
        : Scale.Ratio.of(moment);
  }

  private void addOperations(int machine) {
    for (int task : scope.routes.operations[machine]) {
      add(scope.routes.setups(task, machine));
      for (int level : scope.machineLevels(machine)) {
        durations.add(
            new Scale.Ratio(
                shop.baseTime[task][machine], shop.machineLevels[machine].speed[level]));
      }
    }
  }

  private void addLegs(double speed) {
    Arrays.stream(shop.distance)
        .flatMapToDouble(Arrays::stream)
        .forEach(distance -> durations.add(new Scale.Ratio(distance, speed)));
  }

  /** A task that can wait may be best where a price changes, or where its job is just in time. */
  private void addTimesToWaitFor() {
    add(scope.window().prices().stream().mapToDouble(Tariff.Price::from));
    if (scope.goals.contains(Goal.TARDINESS)) {
      add(DueJob.allIn(scope).stream().mapToDouble(job -> Math.max(0, job.due())));
    }
  }

  private void add(DoubleStream times) {
    times.mapToObj(Scale.Ratio::of).forEach(durations::add);
  }
}
