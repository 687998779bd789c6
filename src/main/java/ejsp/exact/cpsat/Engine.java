package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Scope;
import ejsp.plan.Times;
import org.apache.commons.lang3.StringUtils;

/** One call of CP-SAT, within a budget. */
record Engine(CpSolver solver, CpSolverStatus status) {
  /** The evaluations that one unit of CP-SAT's deterministic time counts as. */
  private static final double EVALUATIONS_PER_UNIT = 1e6;

  private static final int LONGEST_REASON = 200;

  /**
   * Searches the model. A linear relaxation helps with energy, and only slows the other criteria.
   */
  static Engine search(Timeline time) {
    CpSolver solver = solverFor(time.scope);
    SatParameters.Builder parameters = solver.getParameters().setNumWorkers(time.budget.threads());
    if (!time.scope.hasEnergy) {
      // The level applies to a single worker. With several, "no_lp" makes one of them do the same.
      parameters.setLinearizationLevel(0).addExtraSubsolvers("no_lp");
    }
    if (time.scope.isForMakespanAlone()
        && time.grid.isExact()
        && BareShop.suits(time.scope.shop)
        && time.scope.shop.charging == null) {
      forOrders(parameters);
    }
    if (time.scope.waits) {
      // Probing would try each time in each stretch of prices, and use the budget up.
      parameters.setCpModelProbingLevel(0);
    }
    return run(solver, time.model, time.budget);
  }

  /** Searches a {@link BareShop}, which has its own choices for the order of two operations. */
  static Engine probe(CpModel model, Scope scope, Budget budget) {
    CpSolver solver = solverFor(scope);
    forOrders(solver.getParameters())
        .setNumWorkers(1)
        .setLinearizationLevel(0)
        .setMaxSizeToCreatePrecedenceLiteralsInDisjunctive(0)
        .setUsePrecedencesInDisjunctiveConstraint(false)
        .setUseOverloadCheckerInCumulative(true);
    return run(solver, model, budget);
  }

  /**
   * For a model that mostly orders tasks. The older propagator is up to three times as quick on
   * rows that only keep two times apart, and a longer memory of conflicts shortens proofs.
   */
  private static SatParameters.Builder forOrders(SatParameters.Builder parameters) {
    return parameters
        .setNewLinearPropagation(false)
        .setUseSatInprocessing(false)
        .setVariableActivityDecay(0.95)
        .setGlucoseMaxDecay(0.99);
  }

  /** Finds the times in a copy of the model whose choices are fixed. */
  static Engine complete(CpModel model, Timeline time) {
    CpSolver solver = solverFor(time.scope);
    solver
        .getParameters()
        .setNumWorkers(1)
        // The gap is taken in doubles, which lose the last ticks of a large sum.
        .setAbsoluteGapLimit(0)
        .setLinearizationLevel(0)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0)
        .setMaxPresolveIterations(1);
    return run(solver, model, time.budget);
  }

  boolean hasSolution() {
    return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
  }

  /** An engine that is stopped early states a bound of 0, which a cost can be below. */
  boolean hasNoBound() {
    return status == CpSolverStatus.UNKNOWN && solver.bestObjectiveBound() == 0;
  }

  /** Each part of OR-Tools 9.15 that is turned off here has cut off an optimum. */
  private static CpSolver solverFor(Scope scope) {
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        // This one did so in a model with three trips.
        .setAutoDetectGreaterThanAtLeastOneOf(false)
        // This one with fine ticks: https://github.com/google/or-tools/issues/5293
        .setPresolveInclusionWorkLimit(0)
        // The dual reductions with closed time. Batteries and prices make rows of the same kinds.
        .setKeepAllFeasibleSolutionsInPresolve(
            Times.hasClosedTime(scope.shop) || scope.shop.charging != null || scope.waits);
    return solver;
  }

  private static Engine run(CpSolver solver, CpModel model, Budget budget) {
    budget.requireLeft();
    solver
        .getParameters()
        // Its own handler would abort the JVM on Ctrl-C.
        .setCatchSigintSignal(false)
        .setRandomSeed(budget.seed())
        .setMaxTimeInSeconds(budget.control().remainingSeconds())
        .setMaxDeterministicTime(budget.evaluationsLeft() / EVALUATIONS_PER_UNIT);
    CpSolverStatus status = budget.watch(() -> solver.solve(model), solver::stopSearch);
    if (status == CpSolverStatus.MODEL_INVALID) {
      // The reason goes on to list the whole constraint, which may take thousands of lines.
      String reason = StringUtils.substringBefore(solver.getSolutionInfo(), '\n');
      throw new IllegalStateException(
          "CP-SAT rejects the model: " + StringUtils.abbreviate(reason, LONGEST_REASON));
    }
    budget.spend((long) Math.ceil(solver.response().getDeterministicTime() * EVALUATIONS_PER_UNIT));
    return new Engine(solver, status);
  }
}
