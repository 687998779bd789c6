package ejsp.benchmark;

import static ejsp.benchmark.Trials.header;
import static ejsp.benchmark.Trials.median;
import static ejsp.benchmark.Trials.row;

import ejsp.schedule.Criteria;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.testing.LawrenceDueDates;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What a user gets: each run is {@code ejsp solve} in a fresh process. */
@Command(name = "command", description = "Tardiness and moves per second, in fresh processes.")
public final class CommandBenchmark implements Callable<Integer> {
  enum CommandGroup {
    TARDINESS,
    MOVES
  }

  /**
   * A Lawrence shop, its factor for due times, and the optimum in Bierwirth and Kuhpfahl (2017).
   */
  private record KnownTardiness(String shop, double factor, double tardiness) {}

  private static final List<KnownTardiness> OPTIMA =
      List.of(
          new KnownTardiness("la01", 1.3, 2299),
          new KnownTardiness("la02", 1.3, 1762),
          new KnownTardiness("la16", 1.3, 1169),
          new KnownTardiness("la17", 1.3, 899),
          new KnownTardiness("la18", 1.3, 929),
          new KnownTardiness("la01", 1.5, 1610),
          new KnownTardiness("la02", 1.5, 1028),
          new KnownTardiness("la16", 1.5, 166),
          new KnownTardiness("la17", 1.5, 260),
          new KnownTardiness("la18", 1.5, 34));

  @Parameters(index = "0", paramLabel = "DATA", description = "The folder of benchmark files.")
  private Path data;

  @Parameters(
      index = "1..*",
      paramLabel = "GROUP",
      description = "Any of ${COMPLETION-CANDIDATES} (default: all).")
  private List<CommandGroup> groups = List.of(CommandGroup.values());

  @Option(names = "--seeds", paramLabel = "N", description = "Runs per shop (default: 3).")
  private int seeds = 3;

  @Option(
      names = "--against",
      paramLabel = "LAUNCHER",
      description = "Also count the moves of another checkout's ejsp, in turns with ours.")
  private List<String> others = List.of();

  @Override
  public Integer call() {
    for (CommandGroup group : groups) {
      switch (group) {
        case TARDINESS -> tardiness();
        case MOVES -> moves();
      }
    }
    return 0;
  }

  private void tardiness() {
    header("Tardiness at 10 s", "Factor", "Optimum", "By seed");
    double[] sums = new double[seeds];
    for (KnownTardiness optimum : OPTIMA) {
      Shop shop = LawrenceDueDates.of(new PublishedShops(data).shop(optimum.shop), optimum.factor);
      double[] found = new double[seeds];
      for (int seed = 1; seed <= seeds; seed++) {
        Result result =
            new Launcher("./ejsp", "")
                .solve(shop, seed, "--objectives=tardiness", "--time-limit=10");
        found[seed - 1] = result.points().get(0).get(Criteria.TARDINESS);
        sums[seed - 1] += found[seed - 1];
      }
      row(optimum.shop, optimum.factor, optimum.tardiness, Arrays.toString(found));
    }
    row(
        "Sum",
        "",
        OPTIMA.stream().mapToDouble(KnownTardiness::tardiness).sum(),
        Arrays.toString(sums));
  }

  private void moves() {
    List<String> launchers = Stream.concat(Stream.of("./ejsp"), others.stream()).toList();
    header(
        Stream.concat(Stream.of("Million moves per second over 10 s"), launchers.stream())
            .toArray(String[]::new));
    for (String name : List.of("he13", "he21", "he25", "he33", "he35", "he68")) {
      Shop shop = new PublishedShops(data).shop(name);
      Map<String, List<Result>> results = new LinkedHashMap<>();
      for (int seed = 1; seed <= seeds; seed++) {
        for (String launcher : launchers) {
          results
              .computeIfAbsent(launcher, unused -> new ArrayList<>())
              .add(new Launcher(launcher, "").solve(shop, seed, "--time-limit=10"));
        }
      }
      Stream<Double> rates =
          results.values().stream()
              .map(
                  runs ->
                      median(
                          runs,
                          result -> result.run().evaluations() / result.run().seconds() / 1e6));
      row(Stream.concat(Stream.of(name), rates).toArray());
    }
  }
}
