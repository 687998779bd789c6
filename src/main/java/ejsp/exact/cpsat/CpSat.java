package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Natives;
import ejsp.exact.model.Query;
import ejsp.exact.model.Replay;
import ejsp.exact.model.Scope;
import ejsp.exact.model.Sequences;
import ejsp.exact.model.StandIn;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;

/** The constraint model, in whole ticks, on OR-Tools' CP-SAT. */
public final class CpSat implements Formulation {
  @Override
  public String name() {
    return "cpsat";
  }

  @Override
  public long largestSize() {
    return 1_000_000;
  }

  @Override
  public Answer minimise(Routes routes, Query query, Budget budget) {
    return new CpSatSearch(routes, query).run(budget);
  }

  @Override
  public double step(Routes routes, Criterion objective) {
    TickGrid grid = new TickGrid(new Scope(routes, Criteria.PAPER));
    return 1 / grid.ticks(objective) + 4 * grid.error(objective);
  }

  @Override
  public Replay replay(Routes routes, Plan plan, Budget budget) {
    Natives.load();
    Scope scope = new Scope(StandIn.forReplay(routes, plan), Criteria.PAPER);
    TickGrid grid = new TickGrid(scope);
    try {
      Timeline time =
          new Timeline(
              scope, grid, scope.longestMakespan(), Sequences.of(routes.shop, plan), budget);
      return replay(new ShopModel(time, ShopModel.Detail.TOURS), grid, plan, budget);
    } catch (Budget.SpentException e) {
      return new Replay.Unfinished();
    }
  }

  /**
   * The earliest times are best for all three objectives at once, so their sum closes all slack.
   */
  private static Replay replay(ShopModel shop, TickGrid grid, Plan plan, Budget budget) {
    CpModel fixed = shop.fixedTo(plan);
    fixed.minimize(
        LinearExpr.sum(Criteria.PAPER.stream().map(shop::expression).toArray(LinearExpr[]::new)));
    Engine engine = Engine.complete(fixed, budget);
    return switch (engine.status()) {
      case OPTIMAL ->
          Replay.Values.of(
              objective ->
                  engine.solver().value(shop.expression(objective)) / grid.ticks(objective),
              grid::error);
      case INFEASIBLE -> new Replay.Rejected();
      default -> new Replay.Unfinished();
    };
  }
}
