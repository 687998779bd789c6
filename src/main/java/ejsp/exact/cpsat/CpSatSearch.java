package ejsp.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.Natives;
import ejsp.exact.model.Query;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Answers one query. It tries relaxations of the fleet first: they are far quicker, their bounds
 * hold, and a decoded plan that meets such a bound is optimal.
 */
final class CpSatSearch {
  private static final double SHARE_OF_TRAVEL_TIMES = 0.3;
  private static final double SHARE_OF_PAIRS = 0.85;

  private final Scope scope;
  private final TickGrid grid;
  private final Criterion objective;
  private final Incumbent best;

  CpSatSearch(Routes routes, Query query) {
    scope = new Scope(routes, query.involved());
    grid = new TickGrid(scope);
    objective = query.objective();
    best = new Incumbent(routes, query);
  }

  Answer run(Budget budget) {
    boolean hasTrips = scope.routes.trips.length > 0;
    if (hasTrips && !scope.hasIdleTime) {
      attempt(ShopModel.Detail.TRAVEL_TIMES, budget.share(SHARE_OF_TRAVEL_TIMES));
    }
    if (hasTrips && !scope.hasEnergy) {
      attempt(ShopModel.Detail.PAIRS, budget.share(SHARE_OF_PAIRS));
    }
    attempt(ShopModel.Detail.TOURS, budget);
    return best.answer(isProven());
  }

  private boolean isProven() {
    double value = best.value();
    return best.isWithin(allowance(objective, Double.isFinite(value) ? value : 0));
  }

  /** What rounding may add to a value. A coarse grid gets none, as it could hide a whole task. */
  private double allowance(Criterion of, double value) {
    Ruler ruler = grid.ruler(of);
    return grid.isCoarse() ? 0 : 2 * ruler.error() + ruler.noise() * value;
  }

  private void attempt(ShopModel.Detail detail, Budget budget) {
    if (isProven() || budget.isSpent() || !grid.hasWholePeriods()) {
      return;
    }
    Natives.load();
    try {
      Query query = best.query();
      ShopModel shop =
          new ShopModel(new Timeline(scope, grid, scope.horizon(query), null, budget), detail);
      pose(shop, query);
      Plan start = query.start();
      Optional<CheapestFirst> rule = shop.cheapestFirst();
      if (start != null && rule.isPresent()) {
        Engine fixed = Engine.complete(shop.fixedTo(start), shop.time);
        start = fixed.hasSolution() ? rule.get().swapTours(start, fixed.solver()) : null;
      }
      rule.ifPresent(CheapestFirst::impose);
      if (start != null) {
        hint(shop, scope.narrow(start));
      }
      learn(shop, Engine.search(shop.time));
    } catch (Budget.SpentException e) {
      // What is known so far is the answer.
    }
  }

  /**
   * Adds the limits and the goal. With the known bound, a solution that meets it ends the search.
   */
  private void pose(ShopModel shop, Query query) {
    query
        .limits()
        .forEach(
            (limited, most) ->
                shop.model.addLessOrEqual(
                    shop.expression(limited), grid.ruler(limited).atMost(most)));
    LinearExpr goal = shop.expression(objective);
    if (Goal.of(objective).need == Goal.Need.TOP_SPEEDS) {
      shop.model.addGreaterOrEqual(goal, grid.ruler(objective).atLeast(query.bound()));
    }
    shop.model.minimize(goal);
  }

  /** CP-SAT only starts from a hint that is feasible and names every variable. */
  private void hint(ShopModel shop, Plan start) {
    Engine fixed = Engine.complete(shop.fixedTo(start), shop.time);
    if (fixed.hasSolution()) {
      List<Long> values = fixed.solver().response().getSolutionList();
      shop.model
          .getBuilder()
          .getSolutionHintBuilder()
          .addAllVars(IntStream.range(0, values.size()).boxed().toList())
          .addAllValues(values);
    } else if (fixed.status() == CpSolverStatus.INFEASIBLE && grid.isExact()) {
      throw new IllegalStateException("the CP-SAT model cuts off a valid plan");
    }
  }

  private void learn(ShopModel shop, Engine engine) {
    if (engine.hasSolution()) {
      shop.read(engine.solver()).ifPresent(plan -> best.offer(plan, this::allowance));
    }
    if (engine.status() != CpSolverStatus.INFEASIBLE) {
      Ruler ruler = grid.ruler(objective);
      best.raiseBound(ruler.value(engine.solver().bestObjectiveBound()) - ruler.error());
    } else if (Double.isInfinite(best.value()) && !grid.isCoarse()) {
      best.raiseBound(Double.POSITIVE_INFINITY);
    }
  }
}
