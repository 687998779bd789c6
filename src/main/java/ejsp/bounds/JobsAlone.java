package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objectives;

/** The tardiness that is left if each job has the shop to itself and takes its quickest route. */
final class JobsAlone {
  static final Argument ARGUMENT = Argument.onTardiness("each job alone");

  private JobsAlone() {}

  static double of(Routes routes) {
    CompiledShop shop = routes.shop;
    double bound = 0;
    double safeBound = 0;
    for (int index = 0; index < shop.jobCount; index++) {
      double end = routes.earliestEnd(index);
      bound += shop.jobs.get(index).tardiness(end);
      safeBound += safeTardiness(routes, index, end);
    }
    return Objectives.same(bound, safeBound) ? bound : safeBound;
  }

  /** The decoder adds the same times in another order, and a large weight magnifies the change. */
  static double safeTardiness(Routes routes, int job, double end) {
    int additions = 2 * (routes.shop.firstTask[job + 1] - routes.shop.firstTask[job]);
    return routes.shop.jobs.get(job).tardiness(end - additions * Math.ulp(end));
  }
}
