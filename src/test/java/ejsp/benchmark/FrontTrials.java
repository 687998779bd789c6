package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.median;
import static ejsp.benchmark.Trials.row;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.front.Hypervolume;
import ejsp.hybrid.HybridSolver;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.shop.Availability;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The hybrid's fronts: against the yardstick, EMOEA and exhaustive search. */
record FrontTrials(Trials trials, PublishedShops shops, Predicate<String> wanted) {
  private static final List<String> YARDSTICK =
      List.of(
          "he01", "he03", "he05", "he11", "he13", "he15", "hereal", "he21", "he23", "he25", "he31",
          "he33", "he35", "he55", "he68");
  private static final Path TABLE_2 = Path.of("validation/published.csv");

  void againstYardstick() {
    header("Shop", "Hypervolume ratio at 30 s", "Lowest seed", "Table 2's points dominated");
    List<Double> large = new ArrayList<>();
    for (String name : YARDSTICK.stream().filter(wanted).toList()) {
      Shop shop = shops.shop(name);
      List<Result> results = trials.run(new HybridSolver(), Request.of(shop), 30);
      ToDoubleFunction<Result> ratio = ratioTo(name);
      row(
          name,
          median(results, ratio),
          results.stream().mapToDouble(ratio).min().orElseThrow(),
          dominated(name, results));
      if (shop.jobs().size() >= 10) {
        large.add(median(results, ratio));
      }
    }
    large.stream()
        .mapToDouble(ratio -> ratio)
        .average()
        .ifPresent(mean -> row("Mean, 10x10 and larger", mean, "", ""));
  }

  /** What a shop loses while no fast method knows its rules. */
  void ofTheGeneralSearch() {
    header("Shop", "Hypervolume ratio at 10 s, general search", "Fast searches");
    for (String name : Stream.of("he13", "he25", "he35").filter(wanted).toList()) {
      Request request = Request.of(shops.shop(name));
      row(
          name,
          median(trials.run(HybridSolver.general(), request, 10), ratioTo(name)),
          median(trials.run(HybridSolver.withoutProofs(), request, 10), ratioTo(name)));
    }
  }

  /** What closed time costs the paper's shops, in time lost and in a weaker search together. */
  void withBreaks() {
    List<Stretch> far = List.of(new Stretch(100_000, 100_001));
    List<Stretch> meals =
        List.of(new Stretch(240, 270), new Stretch(720, 750), new Stretch(1200, 1230));
    header("Shop", "Hypervolume ratio at 10 s, with a break after the end", "With three breaks");
    for (String name : Stream.of("he13", "he21", "he25", "he35").filter(wanted).toList()) {
      row(name, ratioWith(far, name), ratioWith(meals, name));
    }
  }

  private double ratioWith(List<Stretch> breaks, String name) {
    Shop shop = shops.shop(name);
    Availability open = new Availability(null, breaks, List.of());
    List<Machine> machines =
        shop.machines().stream().map(machine -> machine.withAvailability(open)).toList();
    Request request = Request.of(shop.withParts(shop.jobs(), machines, shop.vehicles()));
    return median(trials.run(HybridSolver.withoutProofs(), request, 10), ratioTo(name));
  }

  /** Both fronts are scaled by their union. EMOEA uses one thread, so it runs once per core. */
  void againstEmoea() {
    header("Shop", "Hypervolume, hybrid at 3 s", "EMOEA at 300 s");
    List<String> names = Stream.of("he15", "he25", "he35", "he55").filter(wanted).toList();
    List<List<Result>> baselines =
        names.parallelStream()
            .map(
                name ->
                    trials.run(
                        new EmoeaSolver(EmoeaParameters.PAPER), Request.of(shops.shop(name)), 300))
            .toList();
    for (int index = 0; index < names.size(); index++) {
      compare(
          names.get(index),
          trials.run(new HybridSolver(), Request.of(shops.shop(names.get(index))), 3),
          baselines.get(index));
    }
  }

  /** Shapes that the published shops lack, so that tuning does not fit those alone. */
  void onOtherShapes() {
    header("Generated shop", "Hypervolume, hybrid at 3 s", "EMOEA at 3 s");
    for (Shop shop : OtherShapes.all()) {
      if (wanted.test(shop.name())) {
        compare(
            shop.name(),
            trials.run(new HybridSolver(), Request.of(shop), 3),
            trials.run(new EmoeaSolver(EmoeaParameters.PAPER), Request.of(shop), 3));
      }
    }
  }

  void againstExhaustiveSearch() {
    header("Tiny shop", "Points of the whole front", "Found at 3 s");
    for (String name : Cases.all().stream().filter(wanted).toList()) {
      List<Objectives> front = Cases.front(name);
      List<Result> results = trials.run(new HybridSolver(), Request.of(Cases.shop(name)), 3);
      row(
          name,
          front.size(),
          median(
              results,
              result ->
                  (double)
                      front.stream()
                          .filter(
                              point ->
                                  result.points().stream()
                                      .anyMatch(found -> Cases.agree(found, point)))
                          .count()));
    }
  }

  private static void compare(String name, List<Result> hybrid, List<Result> emoea) {
    Hypervolume volume =
        new Hypervolume(
            Stream.concat(hybrid.stream(), emoea.stream())
                .flatMap(result -> result.points().stream())
                .toList(),
            Criteria.PAPER);
    row(
        name,
        median(hybrid, result -> volume.of(result.points())),
        median(emoea, result -> volume.of(result.points())));
  }

  private static ToDoubleFunction<Result> ratioTo(String name) {
    List<Objectives> yardstick =
        Cases.readFront(Path.of("src/test/resources/yardstick", name + ".csv"));
    Hypervolume volume = new Hypervolume(yardstick, Criteria.PAPER);
    return result -> volume.of(result.points()) / volume.of(yardstick);
  }

  /** The solvers of the paper whose point for this shop is dominated with most seeds. */
  private static String dominated(String name, List<Result> results) {
    try (Stream<String> lines = Files.lines(TABLE_2)) {
      return lines
          .map(line -> line.split(",", -1))
          .filter(cells -> name.equals(cells[0].replace("Instance ", "he")))
          .map(
              cells ->
                  cells[1].replace(" (paper)", "") + (isDominated(cells, results) ? " yes" : " no"))
          .collect(Collectors.joining(", "));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isDominated(String[] cells, List<Result> results) {
    Objectives point =
        new Objectives(
            Double.parseDouble(cells[2]),
            Double.parseDouble(cells[3]),
            Double.parseDouble(cells[4]));
    return median(
            results,
            result -> result.points().stream().anyMatch(found -> found.dominates(point)) ? 1 : 0)
        > 0.5;
  }
}
