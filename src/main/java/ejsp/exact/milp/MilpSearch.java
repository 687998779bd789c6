package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.Query;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Answers one query. SCIP's tolerances can pass a solution that is a little better than its plan
 * really is, so each is decoded, and one that does not hold up is ruled out for another try.
 */
final class MilpSearch {
  private static final String ARGUMENT = "MILP";

  /** The relative noise in a value that SCIP has proven, and in the bound of an open search. */
  private static final double PROVEN_NOISE = 1e-9;

  private static final double OPEN_NOISE = 1e-6;

  private final Scope scope;
  private final TickGrid grid;
  private final Query query;
  private final Incumbent best;

  /** Values of the objective differ by at least this much; 0 if that is not known. */
  private final double grain;

  MilpSearch(Routes routes, Query query) {
    this.query = query;
    scope = new Scope(routes, query.involved());
    best = new Incumbent(routes, query);
    grid = new TickGrid(scope);
    Ruler ruler = grid.ruler(query.objective());
    grain = ruler.error() == 0 ? 1 / ruler.ticks() : 0;
  }

  Answer run(UnaryOperator<MPModelProto> edit, Budget budget) {
    try {
      if (!best.isWithin(0) && Scip.canResolve(grid)) {
        budget.requireLeft();
        ShopProgram program = new ShopProgram(scope, eased(scope.horizon(query)), budget);
        return best.answer(search(program, edit.apply(pose(program)), budget));
      }
    } catch (Budget.SpentException e) {
      // What is known so far is the answer.
    }
    return best.answer(best.isWithin(0));
  }

  private MPModelProto pose(ShopProgram program) {
    MPModelProto.Builder model = program.minimising(List.of(query.objective()));
    query
        .limits()
        .forEach(
            (objective, most) ->
                model
                    .addConstraintBuilder()
                    .addVarIndex(program.variable(objective))
                    .addCoefficient(1)
                    .setUpperBound(eased(Math.min(most, highest(objective)))));
    model
        .addConstraintBuilder()
        .addVarIndex(program.variable(query.objective()))
        .addCoefficient(1)
        .setLowerBound(query.bound());
    return model.build();
  }

  /** A deadline may be further off than SCIP can count. */
  private double highest(Criterion objective) {
    return objective == Objective.MAKESPAN ? scope.longestMakespan() : Double.POSITIVE_INFINITY;
  }

  /** Returns whether the answer is proven. */
  private boolean search(ShopProgram program, MPModelProto posed, Budget budget) {
    Plan start = query.start();
    List<Double> hint =
        start == null
            ? List.of()
            : Scip.solve(program.fix(posed, scope.narrow(start)), List.of(), budget).solution();
    MPModelProto model = posed;
    while (true) {
      Scip scip = Scip.solve(model, hint, budget);
      if (scip.solution().isEmpty()) {
        // "Infeasible" despite a known plan is an error of SCIP's, unless we have excluded plans.
        boolean exhausted =
            scip.status() == MPSolver.ResultStatus.INFEASIBLE
                && (start == null || !model.equals(posed));
        return exhausted && close();
      }
      program.read(scip.solution()).ifPresent(plan -> best.offer(plan, (objective, limit) -> 0));
      boolean finished = scip.status() == MPSolver.ResultStatus.OPTIMAL;
      if (finished
          && best.value() - scip.bound()
              <= Math.max(grain / 2, noise(PROVEN_NOISE, scip.bound()))) {
        return close();
      }
      best.raiseBound(
          Math.min(best.value(), scip.bound()) - noise(OPEN_NOISE, scip.bound()), ARGUMENT);
      if (!finished) {
        return false;
      }
      model = model.toBuilder().addConstraint(program.excluding(scip.solution())).build();
      hint = List.of();
    }
  }

  private boolean close() {
    best.raiseBound(best.value(), ARGUMENT);
    return true;
  }

  private static double noise(double relative, double value) {
    return 1e-6 + relative * Math.abs(value);
  }

  /** Raises a limit slightly, so that rounding cannot exclude the plan that it was taken from. */
  private static double eased(double limit) {
    return limit + noise(PROVEN_NOISE, limit);
  }
}
