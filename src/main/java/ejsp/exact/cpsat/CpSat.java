package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Natives;
import ejsp.exact.model.PlayedPlan;
import ejsp.exact.model.Query;
import ejsp.exact.model.Replay;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.exact.model.StandIn;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.plan.Times;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import java.util.List;

/** The constraint model, in whole ticks, on OR-Tools' CP-SAT. */
public final class CpSat implements Formulation {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public Method method() {
    return Method.CP_SAT;
  }

  @Override
  public long largestSize() {
    return 1_000_000;
  }

  @Override
  public Answer minimise(Routes routes, Query query, Budget budget) {
    method().require(routes.shop, query.involved());
    return new CpSatSearch(routes, NearTerm.improve(routes, query, budget)).run(budget);
  }

  @Override
  public double step(Routes routes, Criterion objective) {
    Ruler ruler = new TickGrid(Scope.ofAllPlans(routes)).ruler(objective);
    // The value may be one error too high, and a plan may pass its limit by two more.
    return ruler.error() == 0 ? 1 / ruler.ticks() : 4 * ruler.error();
  }

  @Override
  public Replay replay(Routes routes, Plan plan, Budget budget) {
    List<Criterion> criteria = Gate.knownCriteria(this, routes.shop);
    Natives.load();
    PlayedPlan played = PlayedPlan.of(routes.shop, plan);
    Scope scope = Scope.holding(StandIn.forReplay(routes, plan), criteria, played);
    TickGrid grid = new TickGrid(scope);
    if (!grid.hasWholePeriods() || scope.isCut()) {
      return new Replay.Unfinished();
    }
    try {
      Timeline time =
          new Timeline(
              scope,
              grid,
              horizon(scope, played),
              Sequences.of(routes.shop, played.plan()),
              budget);
      return replay(time, criteria, played);
    } catch (Budget.SpentException e) {
      return new Replay.Unfinished();
    }
  }

  /** Closed time makes a model grow with its horizon, so that then ends where the plan does. */
  private static double horizon(Scope scope, PlayedPlan played) {
    double longest = scope.longestMakespan();
    return Times.hasClosedTime(scope.shop) ? Math.min(longest, played.makespan()) : longest;
  }

  /** The earliest times are best for all criteria but cost, so their sum closes all slack. */
  private static Replay replay(Timeline time, List<Criterion> criteria, PlayedPlan played) {
    ShopModel shop = new ShopModel(time, ShopModel.Detail.TOURS);
    CpModel fixed = shop.fixedTo(played.plan());
    LinearExprBuilder sum = LinearExpr.newBuilder().add(shop.starts.pin(played, fixed));
    criteria.stream().filter(each -> each != Criteria.COST).map(shop::expression).forEach(sum::add);
    fixed.minimize(sum);
    Engine engine = Engine.complete(fixed, time);
    return switch (engine.status()) {
      case OPTIMAL ->
          Replay.Values.of(
              criteria,
              each ->
                  time.grid
                      .ruler(each)
                      .value((double) engine.solver().value(shop.expression(each))),
              each -> time.grid.ruler(each).error());
      case INFEASIBLE -> new Replay.Rejected();
      default -> new Replay.Unfinished();
    };
  }
}
