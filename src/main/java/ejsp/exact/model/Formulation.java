package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;

/** A model of the problem together with the engine that solves it. */
public interface Formulation {
  /** The name that results record. */
  String name();

  /** Its row in the table of the rules and criteria that each method knows. */
  Method method();

  /** The largest {@link ModelSize} that the engine is given. */
  long largestSize();

  /** Minimises one objective within limits, until it is proven or the budget is spent. */
  Answer minimise(Routes routes, Query query, Budget budget);

  /** How far below a value a limit must lie to shut that value out. */
  double step(Routes routes, Criterion objective);

  /**
   * Fixes all choices of a plan in the whole model, and reads the model's own value of each
   * criterion of the shop that it knows.
   */
  Replay replay(Routes routes, Plan plan, Budget budget);
}
