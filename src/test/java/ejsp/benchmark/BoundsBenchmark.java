package ejsp.benchmark;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** How far the bounds lie below the schedules. Each run is a command in a fresh process. */
@Command(
    name = "bounds",
    description = "Gaps between bounds and schedules. Exits 1 on a false bound.")
public final class BoundsBenchmark implements Callable<Integer> {
  enum Chapter {
    EXACT,
    SOLVE,
    EASY,
    PUBLISHED
  }

  private static final List<String> NAMED =
      List.of("he11", "he21", "he23", "he25", "he31", "he33", "he35", "he55", "he68");

  /** Jobs, machines and vehicles of shops on which nothing was tuned. */
  private static final List<String> GENERATED = List.of("8x8x1", "10x10x4", "15x12x3");

  private static final int SEED_OF_GENERATED = 71;
  private static final int PUBLISHED_SHOPS = 75;
  private static final String MAKESPAN_ALONE = "--objectives=makespan";

  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark files.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "PART",
      description = "Any of exact, solve, easy and published (default: all).")
  private List<Chapter> parts = List.of(Chapter.values());

  @Option(names = "--only", paramLabel = "REGEX", description = "Only shops with such a name.")
  private String only = ".*";

  @Option(names = "--seeds", paramLabel = "N", description = "For the part easy (default: 5).")
  private int seeds = 5;

  private KnownSchedules known;

  @Override
  public Integer call() {
    known = new KnownSchedules(new PublishedShops(data));
    for (Chapter part : parts) {
      switch (part) {
        case EXACT -> exact();
        case SOLVE -> solve();
        case EASY -> easy();
        case PUBLISHED -> published();
      }
    }
    List<String> faults = known.falseBounds();
    faults.forEach(System.out::println);
    System.out.println("\nFalse bounds: " + faults.size() + ".");
    return faults.isEmpty() ? 0 : 1;
  }

  private void exact() {
    Trials.header("Shop", "Best known", "Bound", "Gap", "Argument", "Own makespan");
    for (String name : chosen(Stream.concat(NAMED.stream(), GENERATED.stream()))) {
      Result result = run("exact", name, 1, MAKESPAN_ALONE, "--time-limit=60");
      double best = known.bestMakespan(name);
      Trials.row(
          name,
          number(best),
          number(bound(result)),
          percent(Stage.gap(best, bound(result))),
          argument(result),
          number(best(result, Objective.MAKESPAN)));
    }
  }

  private void solve() {
    Trials.header(
        "Shop", "Makespan", "Bound", "Argument", "Gap", "Gap of idle time", "Gap of energy");
    for (String name : chosen(Stream.concat(NAMED.stream(), GENERATED.stream()))) {
      Result result = run("solve", name, 1, "--time-limit=30");
      Trials.row(
          name,
          number(best(result, Objective.MAKESPAN)),
          number(bound(result)),
          argument(result),
          percent(gap(result, Objective.MAKESPAN)),
          percent(gap(result, Objective.IDLE_TIME)),
          percent(gap(result, Objective.ENERGY)));
    }
  }

  private void easy() {
    Trials.header("Seed", "Reached", "Proven", "Missed", "Not proven");
    List<String> names =
        chosen(new PublishedShops(data).bestKnown("bilge-ulusoy").keySet().stream());
    for (int seed = 1; seed <= seeds; seed++) {
      List<String> missed = new ArrayList<>();
      List<String> open = new ArrayList<>();
      for (String name : names) {
        Result result = run("solve", name, seed, MAKESPAN_ALONE, "--time-limit=5");
        if (!Objectives.atMost(best(result, Objective.MAKESPAN), known.bestMakespan(name))) {
          missed.add(name);
        }
        if (gap(result, Objective.MAKESPAN) > 0) {
          open.add(name);
        }
      }
      Trials.row(
          seed,
          names.size() - missed.size(),
          names.size() - open.size(),
          String.join(" ", missed),
          String.join(" ", open));
    }
  }

  private void published() {
    Trials.header("Shop", "Makespan", "Bound", "Gap", "Argument");
    Map<String, Double> gaps = new LinkedHashMap<>();
    for (String name :
        chosen(
            IntStream.rangeClosed(1, PUBLISHED_SHOPS)
                .mapToObj(each -> String.format(Locale.ROOT, "he%02d", each)))) {
      Result result = run("solve", name, 1, MAKESPAN_ALONE, "--time-limit=10");
      gaps.put(name, gap(result, Objective.MAKESPAN));
      Trials.row(
          name,
          number(best(result, Objective.MAKESPAN)),
          number(bound(result)),
          percent(gaps.get(name)),
          argument(result));
    }
    List<String> ranked = gaps.keySet().stream().sorted(Comparator.comparing(gaps::get)).toList();
    if (!ranked.isEmpty()) {
      String worst = ranked.get(ranked.size() - 1);
      double median =
          (gaps.get(ranked.get(ranked.size() / 2)) + gaps.get(ranked.get((ranked.size() - 1) / 2)))
              / 2;
      System.out.printf(
          "%nOf %d shops, %d are proven. The median gap is %s, and the worst %s (%s).%n",
          ranked.size(),
          gaps.values().stream().filter(gap -> gap == 0).count(),
          percent(median),
          percent(gaps.get(worst)),
          worst);
    }
  }

  private Result run(String verb, String name, int seed, String... flags) {
    Result result = new Launcher("./ejsp", "").timed(verb, shop(name), seed, flags).result();
    known.add(name, result);
    return result;
  }

  private Shop shop(String name) {
    if (!GENERATED.contains(name)) {
      return new PublishedShops(data).shop(name);
    }
    int[] size = Arrays.stream(name.split("x")).mapToInt(Integer::parseInt).toArray();
    return Recipe.generate(size[0], size[1], size[2], SEED_OF_GENERATED);
  }

  private List<String> chosen(Stream<String> names) {
    return names.filter(name -> name.matches(only)).toList();
  }

  private static double best(Result result, Objective objective) {
    return result.points().stream().mapToDouble(point -> point.get(objective)).min().orElseThrow();
  }

  private static double gap(Result result, Objective objective) {
    return Stage.gap(best(result, objective), result.proof().lowerBounds().get(objective));
  }

  private static double bound(Result result) {
    return result.proof().lowerBounds().get(Objective.MAKESPAN);
  }

  private static String argument(Result result) {
    return result.proof().arguments().getOrDefault(Objective.MAKESPAN, "");
  }

  private static String number(double value) {
    return Numbers.rounded(value, 1);
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }
}
