package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;

/** The tardiness that is left if each job has the shop to itself and takes its quickest route. */
final class TardinessBound {
  private TardinessBound() {}

  static double of(Routes routes) {
    CompiledShop shop = routes.shop;
    double bound = 0;
    double safeBound = 0;
    for (int index = 0; index < shop.jobCount; index++) {
      Job job = shop.jobs.get(index);
      double end = routes.earliestEnd(index);
      // The decoder adds the same times in another order, and a large weight magnifies the change.
      int additions = 2 * (shop.firstTask[index + 1] - shop.firstTask[index]);
      bound += job.tardiness(end);
      safeBound += job.tardiness(end - additions * Math.ulp(end));
    }
    return Objectives.same(bound, safeBound) ? bound : safeBound;
  }
}
