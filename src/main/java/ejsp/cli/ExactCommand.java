package ejsp.cli;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.exact.ExactSolver;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.NativesUnavailableException;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import ejsp.solver.Stage;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "exact",
    description =
        "Find the optimum of each objective in turn, with bounds, for 60 seconds unless told otherwise.",
    footer = {
      "",
      "Example:",
      "  ejsp exact instances/3x3x2.json --objectives makespan,energy --out best.json"
    })
final class ExactCommand implements Callable<Integer> {
  private static final double DEFAULT_SECONDS = 60;

  @Parameters(paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Option(names = "--pareto", description = "Find the complete front. Only a tiny shop finishes.")
  private boolean pareto;

  @Mixin private RunOptions runOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ExactCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Shop shop = shopOptions.read(shopPath, console);
    Request request = runOptions.request(shopPath, shop);
    Result result;
    try {
      result = runOptions.run(solver(), request, DEFAULT_SECONDS, console);
    } catch (NativesUnavailableException e) {
      console.note(String.valueOf(e.getMessage()));
      return Exit.FAILED;
    }
    Summary.printRun(shop, result, console.out());
    printProof(result);
    Summary.printPicks(result, console.out());
    runOptions.printFiles(console);
    return Exit.DONE;
  }

  private Solver solver() {
    Formulation formulation = new CpSat();
    Solver heuristic = new EmoeaSolver(EmoeaParameters.PAPER);
    return pareto
        ? ExactSolver.pareto(formulation, heuristic)
        : ExactSolver.lexicographic(formulation, heuristic);
  }

  private void printProof(Result result) {
    Boolean complete = result.proof().completeFront();
    if (complete != null) {
      console
          .out()
          .println(
              complete
                  ? "The front is complete."
                  : "The front is partial: points may be missing, and some may be dominated.");
      return;
    }
    Table table = new Table("stage", "status", "value", "bound", "gap", "seconds");
    for (Stage stage : result.proof().stages()) {
      double value = Objects.requireNonNull(stage.value());
      table.add(
          stage.objective().toString(),
          stage.status().name(),
          Summary.number(value),
          Summary.number(stage.bound()),
          Summary.number(100 * Stage.gap(value, stage.bound())) + "%",
          Summary.number(stage.seconds()));
    }
    console.out().println();
    table.print(console.out());
  }
}
