package ejsp.study.designs;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.study.statistics.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Which size of a shop is enough: the first whose mean hypervolume is close to the highest. The
 * sizes are the study's shops, from the smallest, and go by their positions.
 */
final class SizingRule {
  /** The hypervolume of each size. All are on one scale, so that they compare. */
  final List<Sample> volumes;

  /** The size with the highest mean hypervolume. */
  final int peak;

  /** The recommended size, or -1 while some size has no run, or none has a schedule. */
  final int choice;

  private final Runs runs;
  private final double tolerance;

  SizingRule(Runs runs, double tolerance) {
    this.runs = runs;
    this.tolerance = tolerance;
    volumes = samples(runs.hypervolume(id -> true)::of);
    peak = Sample.highest(volumes);
    choice =
        lacksRuns() || volumes.get(peak).mean() == 0
            ? -1
            : sizes().filter(this::isEnough).findFirst().orElseThrow();
  }

  IntStream sizes() {
    return IntStream.range(0, runs.shops().size());
  }

  List<Sample> samples(ToDoubleFunction<List<Objectives>> measure) {
    return sizes().mapToObj(size -> runs.sample(size, 0, measure)).toList();
  }

  boolean isEnough(int size) {
    return volumes.get(size).mean() >= (1 - tolerance) * volumes.get(peak).mean();
  }

  /** Applies the rule to the best value of one criterion, which says more to a planner. */
  int enoughFor(Measure best) {
    List<Sample> values = samples(best::of);
    double lowest =
        values.stream().mapToDouble(Sample::mean).filter(Double::isFinite).min().orElseThrow();
    return sizes()
        .filter(size -> values.get(size).mean() <= (1 + tolerance) * lowest)
        .findFirst()
        .orElseThrow();
  }

  String whyNone() {
    return lacksRuns() ? "some sizes have no run." : "no run has found a schedule.";
  }

  /** The rule's test, as the end of a sentence. */
  String test() {
    return "whose mean hypervolume is within %s%% of the highest, which is %s"
        .formatted(
            Numbers.rounded(100 * tolerance, 4), Numbers.rounded(volumes.get(peak).mean(), 4));
  }

  static String aim(Criterion criterion) {
    return criterion == Objective.MAKESPAN ? "speed" : criterion.title();
  }

  /**
   * The rule looks at means alone, so the reader is told where chance may have decided.
   *
   * @param subject names some sizes at the start of a sentence
   */
  Optional<String> noise(Function<IntStream, String> subject) {
    if (volumes.stream().anyMatch(volume -> volume.count() < 2)) {
      return Optional.of("With fewer than two runs of a size, nothing shows how much is chance.");
    }
    int[] close = sizes().filter(size -> size == peak || isWithinChance(size)).toArray();
    return close.length < 2
        ? Optional.empty()
        : Optional.of(
            subject.apply(Arrays.stream(close))
                + " are within two standard errors of the highest mean, so chance may decide among them.");
  }

  /** A note if the vehicles of the largest fleet are not all alike. */
  Optional<String> mixedFleet() {
    long kinds =
        runs.shops().get(volumes.size() - 1).vehicles().stream()
            .map(
                vehicle ->
                    Arrays.asList(
                        Set.copyOf(vehicle.speeds()),
                        vehicle.standbyPower(),
                        vehicle.availability(),
                        vehicle.loadTime() + vehicle.unloadTime(),
                        vehicle.battery()))
            .distinct()
            .count();
    return kinds < 2
        ? Optional.empty()
        : Optional.of(
            "The vehicles differ, so a larger fleet may gain by bringing a better vehicle and not by its number.");
  }

  private boolean isWithinChance(int size) {
    Sample highest = volumes.get(peak);
    Sample own = volumes.get(size);
    return highest.mean() - own.mean()
        < 2 * Math.hypot(highest.standardError(), own.standardError());
  }

  private boolean lacksRuns() {
    return volumes.stream().anyMatch(volume -> volume.count() == 0);
  }
}
