package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.ModelSize;
import ejsp.exact.model.Natives;
import ejsp.exact.model.PlayedPlan;
import ejsp.exact.model.Query;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Answers one query. It tries relaxations of the fleet first: they are far quicker, their bounds
 * hold, and a decoded plan that meets such a bound is optimal.
 */
final class CpSatSearch {
  static final String ARGUMENT = "CP-SAT";

  /** The share of each kind of probe. A small shop is mostly settled by a model of its fleet. */
  private static final double SHARE_OF_PROBES = 0.9;

  private static final double SHARE_OF_PROBES_IF_SMALL = 0.3;
  private static final double SHARE_OF_TRAVEL_TIMES = 0.3;
  private static final double SHARE_OF_PAIRS = 0.85;

  /** Pairs know nothing of charging, so they seldom settle a shop with batteries. */
  private static final double SHARE_OF_PAIRS_WITH_BATTERIES = 0.2;

  /** The share of all that could be paid by which the decoder's sum of costs may be off. */
  private static final double NOISE_OF_COST = 1e-14;

  private final Scope scope;
  private final TickGrid grid;
  private final Criterion objective;
  private final Incumbent best;

  CpSatSearch(Routes routes, Query query) {
    scope = Scope.of(routes, query);
    grid = new TickGrid(scope);
    objective = query.objective();
    best = new Incumbent(routes, query);
  }

  Answer run(Budget budget) {
    boolean hasTrips = scope.routes.trips.length > 0;
    if (scope.isForMakespanAlone() && Double.isFinite(best.value())) {
      probe(budget);
    } else if (hasTrips && !scope.hasIdleTime) {
      attempt(ShopModel.Detail.TRAVEL_TIMES, budget.share(SHARE_OF_TRAVEL_TIMES));
    }
    if (hasTrips && !scope.hasEnergy) {
      attempt(ShopModel.Detail.PAIRS, budget.share(shareOfPairs()));
    }
    attempt(ShopModel.Detail.TOURS, budget);
    return best.answer(isProven());
  }

  /** For makespan alone, tours have nothing to add until the pairs are settled. */
  private double shareOfPairs() {
    if (scope.shop.charging != null) {
      return SHARE_OF_PAIRS_WITH_BATTERIES;
    }
    return scope.isForMakespanAlone() ? 1 : SHARE_OF_PAIRS;
  }

  private void probe(Budget budget) {
    if (isProven() || !MakespanProbes.suit(grid)) {
      return;
    }
    MakespanProbes probes = new MakespanProbes(scope, grid, best);
    if (ModelSize.isSmall(scope.shop)) {
      var unused = probes.withoutVehicles(budget.share(SHARE_OF_PROBES_IF_SMALL));
    } else if (probes.withoutVehicles(budget.share(SHARE_OF_PROBES))) {
      var unused = probes.withFleetLoad(budget.share(SHARE_OF_PROBES));
    }
  }

  private boolean isProven() {
    double value = best.value();
    return best.isWithin(allowance(objective, Double.isFinite(value) ? value : 0));
  }

  /** What rounding may add to a value. A coarse grid gets none, as it could hide a whole task. */
  private double allowance(Criterion of, double value) {
    Ruler ruler = grid.ruler(of);
    return grid.isCoarse() ? 0 : 2 * ruler.error() + ruler.noise() * Math.abs(value);
  }

  private void attempt(ShopModel.Detail detail, Budget budget) {
    if (isProven() || budget.isSpent() || !grid.hasWholePeriods() || endsTooSoon()) {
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
        hint(shop, start);
      }
      learn(shop, Engine.search(shop.time), argumentOf(detail));
    } catch (Budget.SpentException e) {
      // What is known so far is the answer.
    }
  }

  /** Whether so few prices fit in a model that it would not even reach the end of the best plan. */
  private boolean endsTooSoon() {
    Plan start = best.query().start();
    return scope.isCut()
        && start != null
        && new Decoder(scope.shop).evaluate(start).makespan() > scope.longestMakespan();
  }

  private long ticksAtMost(Criterion limited, double most) {
    Ruler ruler = grid.ruler(limited);
    if (limited == Objective.MAKESPAN) {
      return ruler.atMost(Math.min(most, scope.longestMakespan()));
    }
    return ruler.atMost(limited == Criteria.COST ? most + NOISE_OF_COST * ruler.size() : most);
  }

  /**
   * Adds the limits and the goal. With the known bound, a solution that meets it ends the search.
   */
  private void pose(ShopModel shop, Query query) {
    query
        .limits()
        .forEach(
            (limited, most) ->
                shop.model.addLessOrEqual(shop.expression(limited), ticksAtMost(limited, most)));
    LinearExpr goal = shop.expression(objective);
    if (Goal.of(objective).need == Goal.Need.TOP_SPEEDS) {
      shop.model.addGreaterOrEqual(goal, grid.ruler(objective).atLeast(query.bound()));
    }
    shop.model.minimize(goal);
  }

  /** CP-SAT only starts from a hint that is feasible and names every variable. */
  private void hint(ShopModel shop, Plan start) {
    CpModel copy = shop.fixedTo(scope.narrow(start));
    if (shop.starts.areOpen()) {
      var unused = shop.starts.pin(PlayedPlan.of(scope.shop, start), copy);
    }
    Engine fixed = Engine.complete(copy, shop.time);
    if (fixed.hasSolution()) {
      List<Long> values = fixed.solver().response().getSolutionList();
      shop.model
          .getBuilder()
          .getSolutionHintBuilder()
          .addAllVars(IntStream.range(0, values.size()).boxed().toList())
          .addAllValues(values);
    } else if (fixed.status() == CpSolverStatus.INFEASIBLE
        && grid.isExact()
        && !shop.starts.areOpen()) {
      // Pinned starts, in contrast, may lie between ticks or beyond the horizon.
      throw new IllegalStateException("the CP-SAT model cuts off a valid plan");
    }
  }

  private static String argumentOf(ShopModel.Detail detail) {
    return detail == ShopModel.Detail.TRAVEL_TIMES ? MakespanProbes.WITHOUT_VEHICLES : ARGUMENT;
  }

  private void learn(ShopModel shop, Engine engine, String argument) {
    if (engine.hasSolution()) {
      shop.read(engine.solver()).ifPresent(plan -> best.offer(plan, this::allowance));
    }
    if (scope.isCut() || engine.hasNoBound()) {
      return;
    }
    if (engine.status() != CpSolverStatus.INFEASIBLE) {
      best.raiseBound(grid.ruler(objective), engine.solver().bestObjectiveBound(), argument);
    } else if (Double.isInfinite(best.value()) && !grid.isCoarse()) {
      best.raiseBound(Double.POSITIVE_INFINITY, argument);
    }
  }
}
