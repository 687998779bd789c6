package ejsp.benchmark;

import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Violation;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every schedule that is known of each shop, against which no bound may stand. */
final class KnownSchedules {
  /** The best makespans from runs of this toolkit and of the programs that came before it. */
  static final Map<String, Double> BEST =
      Map.of(
          "he11", 989.5, "he21", 2762.0, "he23", 1107.0, "he25", 978.5, "he31", 5272.0, "he33",
          1936.0, "he35", 1308.5, "he55", 1843.5, "he68", 1561.5);

  private final Map<String, Double> makespans = new HashMap<>(BEST);
  private final Map<String, List<Result>> results = new HashMap<>();

  KnownSchedules(PublishedShops shops) {
    makespans.putAll(shops.bestKnown("bilge-ulusoy"));
  }

  void add(String name, Result result) {
    results.computeIfAbsent(name, unused -> new ArrayList<>()).add(result);
  }

  /** The best makespan that was known before this run, or else the best of this run. */
  double bestMakespan(String name) {
    return makespans.containsKey(name)
        ? makespans.get(name)
        : points(name).stream().mapToDouble(Objectives::makespan).min().orElseThrow();
  }

  /** A line for each bound of any result that some known schedule of its shop is below. */
  List<String> falseBounds() {
    List<String> faults = new ArrayList<>();
    results.forEach(
        (name, all) ->
            all.stream()
                .flatMap(result -> faults(name, result))
                .forEach(fault -> faults.add(name + ": " + fault)));
    return faults;
  }

  private Stream<String> faults(String name, Result result) {
    List<Objectives> points = points(name);
    double bound = result.proof().lowerBounds().get(Objective.MAKESPAN);
    return Stream.concat(
        Stream.of(bestMakespan(name))
            .filter(best -> !Objectives.atMost(bound, best))
            .map(best -> "a makespan of %s is known, below the bound %s".formatted(best, bound)),
        Stream.concat(
                Checker.checkFront(points, result.proof().lowerBounds()).stream(),
                result.proof().energyFloor().violationsBy(points).stream())
            .filter(violation -> violation.rule() == Rule.FALSE_BOUND)
            .map(Violation::message));
  }

  private List<Objectives> points(String name) {
    Path file = Path.of("src/test/resources/yardstick", name + ".csv");
    return Stream.concat(
            Files.exists(file) ? Cases.readFront(file).stream() : Stream.<Objectives>empty(),
            results.get(name).stream().flatMap(result -> result.points().stream()))
        .toList();
  }
}
