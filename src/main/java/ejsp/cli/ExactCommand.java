package ejsp.cli;

import ejsp.Solvers;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.exact.milp.ModelExport;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Goal;
import ejsp.hybrid.HybridSolver;
import ejsp.io.OutputFile;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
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

  enum SolverName {
    CPSAT,
    MILP
  }

  @Parameters(paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "cpsat (the default), or milp for the paper's model on SCIP.")
  private SolverName engine = SolverName.CPSAT;

  @Option(names = "--pareto", description = "Find the complete front. Only a tiny shop finishes.")
  private boolean pareto;

  @Option(
      names = "--export",
      paramLabel = "MODEL",
      description = "First write the MILP to this .lp or .mps file.")
  private @Nullable Path export;

  @Mixin private RunOptions runOptions;
  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ExactCommand(Console console) {
    this.console = console;
  }

  /** Where the exact solvers start. */
  static Solver heuristic() {
    return HybridSolver.withoutProofs();
  }

  @Override
  public Integer call() {
    Shop shop = shopOptions.read(shopPath, console);
    Request request =
        runOptions.request(shopPath, shop, shopOptions.earlierResults(shopPath, console));
    Formulation formulation = engine == SolverName.MILP ? new Milp() : new CpSat();
    InvalidInputException.at(shopPath, () -> Gate.require(formulation, shop, request.criteria()));
    if (export != null) {
      export(request, export);
    }
    Result result = runOptions.run(solver(), request, DEFAULT_SECONDS, console);
    Summary.printRun(shop, result, console.out());
    printProof(result.proof(), request);
    BoundLines.source(shop, result, request.criteria().get(0)).ifPresent(console.out()::println);
    BoundLines.givenDeadline(shop, result).ifPresent(console.out()::println);
    Summary.printPicks(shop, result, console.out());
    runOptions.printFiles(console);
    return Exit.DONE;
  }

  private Solver solver() {
    if (engine == SolverName.MILP) {
      return pareto ? Solvers.milpFront() : Solvers.milp();
    }
    return pareto ? Solvers.cpSatFront() : Solvers.cpSat();
  }

  private void export(Request request, Path file) {
    ModelExport format = ModelExport.of(file);
    Outputs.requireUsable(file, shopPath);
    OutputFile.write(
        file,
        InvalidInputException.at(
            shopPath, () -> format.text(request.shop(), request.criteria(), request.deadline())));
    console.out().println("Wrote " + file);
  }

  private void printProof(Proof proof, Request request) {
    Boolean complete = proof.completeFront();
    if (complete == null) {
      StageTable.print(request.shop(), proof.stages(), console.out());
    } else if (complete) {
      console.out().println("The front is complete.");
    } else {
      console
          .out()
          .println("The front is partial: points may be missing, and some may be dominated.");
      if (request.criteria().size() > 1 && Goal.anyWaits(request.criteria())) {
        console
            .out()
            .println("A front with cost can be a continuum, so more time does not complete it.");
      }
    }
  }
}
