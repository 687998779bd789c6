package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Objectives;

/**
 * Under a tariff, the plan of a schedule holds every task at its time, so none can move up into a
 * gap. Only some of them wait for a price, though; the others wait for the task before them.
 */
final class Waits {
  private Waits() {}

  /** The plan of the same schedule, with only those waits that hold a task back. */
  static Plan loosened(CompiledShop shop, Plan plan) {
    if (shop.pricing == null) {
      return plan;
    }
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    Extras all = plan.extras(shop);
    Extras needed = plan.extras(shop);
    ShopFloor waiting = new ShopFloor(shop);
    ShopFloor eager = new ShopFloor(shop);
    waiting.follow(all);
    eager.follow(needed);
    for (int task : plan.order()) {
      needed.setWaits(task, 0, 0);
      eager.copy(waiting);
      eager.advance(task, resources, levels[task]);
      waiting.advance(task, resources, levels[task]);
      if (shop.isNeeded(task, resources) && !startAlike(eager, waiting)) {
        needed.copyTask(task, all);
      }
    }
    return new Plan(plan.order(), resources, levels, needed);
  }

  private static boolean startAlike(ShopFloor one, ShopFloor other) {
    return Objectives.same(one.lastPreparationStart(), other.lastPreparationStart())
        && Objectives.same(one.lastStart(), other.lastStart());
  }
}
