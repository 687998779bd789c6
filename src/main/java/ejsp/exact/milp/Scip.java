package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Natives;
import ejsp.exact.model.TickGrid;
import java.util.Arrays;
import java.util.List;

/**
 * One call of SCIP, within a budget.
 *
 * @param solution by variable; empty if none was found
 * @param bound meaningful only with a solution
 */
record Scip(MPSolver.ResultStatus status, List<Double> solution, double bound) {
  /** The evaluations that one node of the search counts as. */
  private static final long EVALUATIONS_PER_NODE = 1000;

  /** If a criterion spans more typical tasks than this, SCIP's tolerances swallow whole tasks. */
  private static final double WIDEST_RANGE = 1e7;

  /** Whether the model's numbers are close enough together for SCIP's answers to be believed. */
  static boolean canResolve(TickGrid grid) {
    return grid.rulers().allMatch(ruler -> ruler.size() <= WIDEST_RANGE * ruler.typical());
  }

  /** Solves the model. The hint has a value for every variable, or is empty. */
  static Scip solve(MPModelProto model, List<Double> hint, Budget budget) {
    budget.requireLeft();
    Natives.load();
    MPSolver solver = MPSolver.createSolver("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      load(solver, model, hint);
      configure(solver, budget);
      // The default gap of 1e-4 would call a worse solution optimal.
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus status =
          budget.watch(() -> solver.solve(parameters), solver::interruptSolve);
      return read(solver, status, budget);
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static void load(MPSolver solver, MPModelProto model, List<Double> hint) {
    String complaint = solver.loadModelFromProto(model);
    if (!complaint.isEmpty()) {
      throw new IllegalStateException("SCIP rejects the model: " + complaint);
    }
    if (!hint.isEmpty()) {
      solver.setHint(solver.variables(), hint.stream().mapToDouble(value -> value).toArray());
    }
  }

  private static void configure(MPSolver solver, Budget budget) {
    budget.requireLeft();
    double seconds = budget.control().remainingSeconds();
    if (Double.isFinite(seconds)) {
      solver.setTimeLimit(Math.max(1, (long) (1000 * seconds)));
    }
    long nodes =
        budget.countsWork()
            ? (long) Math.ceil(budget.evaluationsLeft() / EVALUATIONS_PER_NODE)
            : -1;
    String settings =
        String.join(
            "\n",
            // SCIP would swallow Ctrl-C.
            "misc/catchctrlc = FALSE",
            "limits/totalnodes = " + nodes,
            "randomization/randomseedshift = " + budget.seed(),
            // Big-M rows give a weak relaxation, so cuts and strong branching cost
            // far more than they save.
            "separating/maxroundsroot = 0",
            "separating/maxrounds = 0",
            "presolving/maxrestarts = 0",
            "branching/inference/priority = 100000");
    if (!solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("SCIP rejects the settings " + settings);
    }
  }

  private static Scip read(MPSolver solver, MPSolver.ResultStatus status, Budget budget) {
    budget.spend(Math.max(1, solver.nodes()) * EVALUATIONS_PER_NODE);
    if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
      return new Scip(status, List.of(), 0);
    }
    return new Scip(
        status,
        Arrays.stream(solver.variables()).map(MPVariable::solutionValue).toList(),
        solver.objective().bestBound());
  }
}
