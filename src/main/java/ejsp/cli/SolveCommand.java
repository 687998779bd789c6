package ejsp.cli;

import ejsp.command.RunBudget;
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
  @Parameters(
      paramLabel = "SHOP",
      description = "The shop: a workbook, a folder of CSV files, JSON or a benchmark file.")
  private Path shopPath;

  @Mixin private SearchOptions searchOptions;

  @Option(
      names = "--seed-exact",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "First spend this much of the time on exact solutions to start from.")
  private @Nullable Double seedSeconds;

  @Mixin private RunOptions runOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Solver solver = searchOptions.solver();
    if (seedSeconds != null) {
      solver = new ExactSeeding(solver, ExactCommand.heuristic(), seedSeconds, console::warnOnce);
    }
    Shop shop = shopOptions.read(shopPath, console);
    Request request =
        searchOptions.limit(
            runOptions.request(shopPath, shop, shopOptions.earlierResults(shopPath, console)));
    Result result =
        runOptions.run(
            solver,
            request,
            RunBudget.SOLVE_SECONDS + (seedSeconds == null ? 0 : seedSeconds),
            console);
    Summary.printRun(shop, result, console.out());
    Summary.printPicks(shop, result, console.out());
    BoundLines.of(shop, result, request.criteria()).forEach(console.out()::println);
    runOptions.printFiles(console);
    return Exit.DONE;
  }
}
