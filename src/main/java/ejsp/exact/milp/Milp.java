package ejsp.exact.milp;

import com.google.ortools.linearsolver.MPModelProto;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Query;
import ejsp.exact.model.Replay;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.StandIn;
import ejsp.exact.model.TickGrid;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import java.util.List;
import java.util.function.UnaryOperator;

/** The paper's model, corrected and linear, on SCIP. */
public final class Milp implements Formulation {
  /** The relative accuracy of values that come from a linear program. */
  private static final double ACCURACY = 1e-9;

  private final UnaryOperator<MPModelProto> edit;

  public Milp() {
    this(UnaryOperator.identity());
  }

  /** Edits each model before it is solved, which shows what a family of rows is good for. */
  Milp(UnaryOperator<MPModelProto> edit) {
    this.edit = edit;
  }

  @Override
  public String name() {
    return "milp";
  }

  @Override
  public Method method() {
    return Method.MILP;
  }

  @Override
  public long largestSize() {
    return 150_000;
  }

  @Override
  public Answer minimise(Routes routes, Query query, Budget budget) {
    method().require(routes.shop, query.involved());
    return new MilpSearch(routes, query).run(edit, budget);
  }

  /**
   * Half of the least difference between two values, or a millionth of their size if none is known.
   */
  @Override
  public double step(Routes routes, Criterion objective) {
    Ruler ruler = new TickGrid(Scope.ofAllPlans(routes)).ruler(objective);
    return ruler.error() == 0
        ? Math.max(1e-6, 0.5 / ruler.ticks())
        : 1e-6 * Math.max(1, ruler.size());
  }

  /** The earliest times are best for all criteria at once, so their sum closes all slack. */
  @Override
  public Replay replay(Routes routes, Plan plan, Budget budget) {
    List<Criterion> criteria = Gate.knownCriteria(this, routes.shop);
    Scope scope = new Scope(StandIn.forReplay(routes, plan), criteria);
    if (!Scip.canResolve(new TickGrid(scope))) {
      return new Replay.Unfinished();
    }
    try {
      ShopProgram program = new ShopProgram(scope, scope.longestMakespan(), budget);
      MPModelProto model = edit.apply(program.minimising(criteria).build());
      Scip scip = Scip.solve(program.fix(model, plan), List.of(), budget);
      return switch (scip.status()) {
        case OPTIMAL ->
            Replay.Values.of(
                criteria,
                objective -> scip.solution().get(program.variable(objective)),
                objective -> ACCURACY * scip.solution().get(program.variable(objective)));
        case INFEASIBLE -> new Replay.Rejected();
        default -> new Replay.Unfinished();
      };
    } catch (Budget.SpentException e) {
      return new Replay.Unfinished();
    }
  }
}
