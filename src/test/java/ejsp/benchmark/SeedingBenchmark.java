package ejsp.benchmark;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.exact.ExactSeeding;
import ejsp.exact.model.Natives;
import ejsp.front.Hypervolume;
import ejsp.hybrid.HybridSolver;
import ejsp.io.ShopFiles;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** EMOEA with and without exact seeds at equal total time, as a page of Markdown. */
@Command(name = "seeding", description = "The effect of --seed-exact on EMOEA's front.")
public final class SeedingBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "SHOP", arity = "1..*", description = "The shops.")
  private List<Path> shops;

  @Option(
      names = "--seconds",
      description = "Total time of a run, half of it for seeds (default: 3.5).")
  private double seconds = 3.5;

  @Option(names = "--seeds", description = "Runs of each kind on a shop (default: 10).")
  private int seeds = 10;

  @Override
  public Integer call() {
    // Else the first seeded run alone would pay for it.
    Natives.load();
    System.out.printf(
        "# The effect of seeding%n%nMedians of %d runs of %s s each, with the range in brackets, on %d cores.%n%n",
        seeds, Numbers.exact(seconds), Runtime.getRuntime().availableProcessors());
    System.out.println("| Shop | EMOEA | Hypervolume | Best makespan |\n|---|---|---|---|");
    shops.stream().map(ShopFiles::read).forEach(this::compare);
    return 0;
  }

  private void compare(Shop shop) {
    Solver emoea = new EmoeaSolver(EmoeaParameters.PAPER);
    List<Result> plain = runs(emoea, shop);
    List<Result> seeded =
        runs(
            new ExactSeeding(emoea, HybridSolver.withoutProofs(), seconds / 2, System.err::println),
            shop);
    List<Objectives> union =
        Stream.concat(plain.stream(), seeded.stream())
            .flatMap(result -> result.points().stream())
            .toList();
    print(shop, "alone", plain, union);
    print(shop, "seeded", seeded, union);
  }

  private List<Result> runs(Solver solver, Shop shop) {
    return IntStream.rangeClosed(1, seeds)
        .mapToObj(
            seed ->
                Runner.run(
                    solver,
                    Request.of(shop).withSeed(seed),
                    Control.unlimited().limitedTo(seconds)))
        .toList();
  }

  private static void print(Shop shop, String kind, List<Result> runs, List<Objectives> union) {
    System.out.printf(
        "| %s | %s | %s | %s |%n",
        shop.name(),
        kind,
        summary(runs, result -> new Hypervolume(union, Criteria.PAPER).of(result.points()), 3),
        summary(runs, result -> result.points().get(0).makespan(), 1));
  }

  private static String summary(List<Result> runs, ToDoubleFunction<Result> measure, int decimals) {
    double[] sorted = runs.stream().mapToDouble(measure).sorted().toArray();
    double median = (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    return Numbers.rounded(median, decimals)
        + " ("
        + Numbers.rounded(sorted[0], decimals)
        + " to "
        + Numbers.rounded(sorted[sorted.length - 1], decimals)
        + ")";
  }
}
