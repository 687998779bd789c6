package ejsp.bounds;

import ejsp.schedule.CompiledShop;
import java.util.Arrays;

/** A makespan that no schedule of a shop can beat. */
public final class MakespanBound {
  private MakespanBound() {}

  /** The highest of the bounds from jobs, machines and the fleet. Routes must be fixed. */
  public static double of(CompiledShop shop) {
    return of(new Routes(shop));
  }

  /** The same, for a caller that has the routes at hand. */
  public static double of(Routes routes) {
    double bound = Math.max(longestJob(routes), FleetBound.of(routes));
    for (int[] operations : routes.operations) {
      bound = Math.max(bound, MachineBound.of(routes, operations));
    }
    return bound;
  }

  private static double longestJob(Routes routes) {
    return Arrays.stream(routes.tasks)
        .mapToDouble(task -> routes.head(task) + routes.least(task))
        .max()
        .orElse(0);
  }
}
