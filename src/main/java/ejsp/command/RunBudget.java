package ejsp.command;

import ejsp.shop.Shop;
import ejsp.solver.Request;
import org.jspecify.annotations.Nullable;

/** How long a solver may work, and from which seed. What is null was not given. */
public record RunBudget(@Nullable Double timeLimit, @Nullable Long evaluations, long seed) {
  public static final double SOLVE_SECONDS = 10;
  public static final double REPLAN_SECONDS = 5;
  public static final long DEFAULT_SEED = 1;

  public Request request(Shop shop, int threads) {
    return Request.of(shop)
        .withEvaluations(evaluations == null ? Request.UNLIMITED : evaluations)
        .withSeed(seed)
        .withThreads(threads);
  }

  /** The time limit in seconds. With evaluations and no time limit there is none. */
  public double seconds(double byDefault) {
    if (timeLimit != null) {
      return timeLimit;
    }
    return evaluations == null || evaluations == Request.UNLIMITED
        ? byDefault
        : Double.POSITIVE_INFINITY;
  }
}
