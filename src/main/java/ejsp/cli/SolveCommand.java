package ejsp.cli;

import ejsp.Solvers;
import ejsp.exact.ExactSeeding;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    description =
        "Plan a shop: find good schedules, from the fastest or most punctual to the most frugal (the Pareto front). Takes 10 seconds unless told otherwise.",
    footer = {
      "",
      "Example:",
      "  ejsp solve instances/gearbox.xlsx --out plan.xlsx --report report.html",
      "  ejsp solve instances/example.json --time-limit 30s --out result.json"
    })
final class SolveCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 10;

  @Parameters(
      paramLabel = "SHOP",
      description = "The shop: a workbook, a folder of CSV files, JSON or a benchmark file.")
  private Path shopPath;

  @Option(names = "--algorithm", paramLabel = "NAME", description = Algorithms.HELP)
  private String algorithm = Algorithms.DEFAULT;

  @Option(
      names = "--max-solutions",
      paramLabel = "N",
      description = "The most schedules to keep (default: 100).")
  private int maxSolutions = Request.DEFAULT_MAX_SOLUTIONS;

  @Option(
      names = "--seed-exact",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "First spend this much of the time on exact solutions to start from.")
  private @Nullable Double seedSeconds;

  @Mixin private RunOptions runOptions;
  @Mixin private ShopOptions shopOptions;
  @Mixin private EvolutionOptions evolutionOptions;

  private final Console console;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Solver solver = Solvers.named(algorithm, evolutionOptions.given());
    if (seedSeconds != null) {
      solver = new ExactSeeding(solver, ExactCommand.heuristic(), seedSeconds, console::warnOnce);
    }
    Shop shop = shopOptions.read(shopPath, console);
    Request request =
        runOptions
            .request(shopPath, shop, shopOptions.earlierResults(shopPath, console))
            .withMaxSolutions(maxSolutions);
    Result result =
        runOptions.run(
            solver, request, DEFAULT_SECONDS + (seedSeconds == null ? 0 : seedSeconds), console);
    Summary.printRun(shop, result, console.out());
    Summary.printPicks(shop, result, console.out());
    BoundLines.of(shop, result, request.criteria()).forEach(console.out()::println);
    runOptions.printFiles(console);
    return Exit.DONE;
  }
}
