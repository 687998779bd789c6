package ejsp.bounds;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;

/** The last step of each bound: down where sums may have drifted, and up where times are whole. */
final class Rounding {
  private static final double NOISE = 1e-3;

  private Rounding() {}

  static double safe(Routes routes, Criterion criterion, double bound) {
    if (!Double.isFinite(bound)) {
      return bound;
    }
    // Each addition may round up. Beside a huge time that is enough to put the bound too high.
    double drift = routes.tasks.length * Math.ulp(bound);
    double safe = drift > NOISE ? bound - drift : bound;
    return criterion == Objective.MAKESPAN ? WholeTimes.roundUp(routes.shop, safe) : safe;
  }
}
