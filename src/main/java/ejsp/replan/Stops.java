package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.Stop;

/** What a plan says of the trips before which it names no charge. Its own charges stay. */
final class Stops {
  private Stops() {}

  /** A vehicle charges before such a trip only if it could not make it otherwise. */
  static Plan elseNone(CompiledShop shop, Plan plan) {
    Extras extras = plan.extras(shop);
    for (int task = 0; task < shop.taskCount; task++) {
      if (!extras.stop(task).charges()) {
        extras.setStop(task, Stop.NONE);
      }
    }
    return new Plan(plan.order(), plan.resources(), plan.levels(), extras);
  }

  /** It also charges so as to get to a charger afterwards. */
  static Plan elseAsNeeded(CompiledShop shop, Plan plan) {
    Extras named = plan.extras(shop);
    Extras extras = plan.extras(shop);
    extras.chargeAsNeeded(shop, plan.order(), plan.resources());
    for (int task = 0; task < shop.taskCount; task++) {
      if (named.stop(task).charges()) {
        extras.setStop(task, named.stop(task));
      }
    }
    return new Plan(plan.order(), plan.resources(), plan.levels(), extras);
  }
}
