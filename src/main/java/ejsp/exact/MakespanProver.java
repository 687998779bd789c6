package ejsp.exact;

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
import ejsp.solver.Control;
import java.util.List;

/** CP-SAT on makespan alone, for a search that wants its best plan proven, bounded or beaten. */
public final class MakespanProver {
  /**
   * This is about 10 jobs on 10 machines with a few vehicles. On more, a search uses time better.
   */
  private static final long LARGEST_PROMISING_SIZE = 40_000;

  private static final List<Criterion> MAKESPAN = List.of(Objective.MAKESPAN);

  /**
   * What a call found.
   *
   * @param plan the incumbent, or a plan of lower makespan
   * @param bound no schedule of the shop has a lower makespan
   * @param evaluations the work done, in the unit of the budget
   */
  public record Finding(Plan plan, double bound, boolean proven, long evaluations) {}

  private MakespanProver() {}

  /** Whether CP-SAT knows the shop's rules, and the model is small enough to pay. Loads nothing. */
  public static boolean isWorthTrying(CompiledShop shop) {
    return Method.CP_SAT.takes(shop, MAKESPAN) && ModelSize.of(shop) <= LARGEST_PROMISING_SIZE;
  }

  /**
   * Works until the makespan is proven, the evaluations are used or the control says stop.
   *
   * @param evaluations {@link Request#UNLIMITED}, or a limit under which the call repeats and uses
   *     one worker; a million are one unit of CP-SAT's deterministic time
   * @throws NativesUnavailableException if OR-Tools cannot run here
   */
  public static Finding prove(
      CompiledShop shop,
      Plan incumbent,
      int workers,
      long evaluations,
      long seed,
      Control control) {
    Formulation cpSat = new CpSat();
    Gate.require(cpSat, shop.shop, MAKESPAN);
    Budget budget = new Budget(control, evaluations, workers, seed);
    Lexicographic.Optimum optimum =
        new Proofs(cpSat, new Routes(shop), Double.POSITIVE_INFINITY, budget)
            .optimum(MAKESPAN, incumbent);
    Plan plan = optimum.plan();
    if (plan == null) {
      return new Finding(incumbent, 0, false, budget.spent());
    }
    return new Finding(plan, optimum.stages().get(0).bound(), optimum.isProven(), budget.spent());
  }
}
