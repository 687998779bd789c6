package ejsp.exact;

import ejsp.bounds.Bounds;
import ejsp.bounds.Routes;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.ModelSize;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.solver.NativesUnavailableException;
import java.util.List;

/** CP-SAT on one criterion, for a search that wants its best plan proven, bounded or beaten. */
public final class Prover {
  /** This is about 10 jobs on 10 machines with ten vehicles. On more, a search uses time better. */
  private static final long LARGEST_PROMISING_SIZE = 50_000;

  /**
   * What a search has, before a call and after it.
   *
   * @param plan its best in the criterion
   */
  public record Finding(Plan plan, Bounds bounds) {}

  private Prover() {}

  /** Whether CP-SAT knows the shop's rules, and the model is small enough to pay. Loads nothing. */
  public static boolean isWorthTrying(CompiledShop shop, Criterion criterion) {
    return Method.CP_SAT.takes(shop, List.of(criterion))
        && (criterion == Objective.MAKESPAN
            ? ModelSize.of(shop) <= LARGEST_PROMISING_SIZE
            : ModelSize.isTiny(shop));
  }

  /**
   * Works until the criterion is proven or the budget is spent.
   *
   * @param deadline the plan must keep it, unless the criterion is makespan
   * @throws NativesUnavailableException if OR-Tools cannot run here
   */
  public static Finding prove(
      Routes routes, Criterion criterion, double deadline, Finding known, Budget budget) {
    Formulation cpSat = new CpSat();
    List<Criterion> priority = List.of(criterion);
    Gate.require(cpSat, routes.shop.shop, priority);
    double latest = criterion == Objective.MAKESPAN ? Double.POSITIVE_INFINITY : deadline;
    Lexicographic.Optimum optimum =
        new Proofs(cpSat, routes, latest, known.bounds.only(criterion), budget)
            .optimum(priority, known.plan);
    Plan plan = optimum.plan();
    return plan == null
        ? known
        : new Finding(
            plan,
            known.bounds.raised(criterion, optimum.stages().get(0).bound(), optimum.argument()));
  }
}
