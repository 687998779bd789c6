package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * Under a tariff, the plan of a schedule holds every task at its time, so none can move up into a
 * gap. Only some of them wait for a price, though; the others wait for the task before them.
 */
final class PriceWaits {
  private PriceWaits() {}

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

  /**
   * The other plan's choices with this one's waits and stops. It is the machine or vehicle that
   * waits for a price, so among the tasks that stay on it, the waits stay at their places.
   */
  static Plan carriedOver(CompiledShop shop, Plan plan, Plan other) {
    int[] resources = plan.resources();
    int[] itsResources = other.resources();
    IntPredicate stays =
        task ->
            resources[task] == itsResources[task]
                && shop.isNeeded(task, resources)
                && shop.isNeeded(task, itsResources);
    Comparator<Integer> byLine =
        Comparator.comparingInt(
            task -> resources[task] + (shop.isOperation[task] ? 0 : shop.machineCount));
    List<Integer> were = Arrays.stream(plan.order()).filter(stays).boxed().sorted(byLine).toList();
    List<Integer> are = Arrays.stream(other.order()).filter(stays).boxed().sorted(byLine).toList();
    Extras own = plan.extras(shop);
    Extras extras = plan.extras(shop);
    for (int place = 0; place < are.size(); place++) {
      int was = were.get(place);
      extras.setWaits(are.get(place), own.preparationFrom(was), own.workFrom(was));
    }
    return new Plan(other.order(), itsResources, other.levels(), extras);
  }

  private static boolean startAlike(ShopFloor one, ShopFloor other) {
    return Objectives.same(one.lastPreparationStart(), other.lastPreparationStart())
        && Objectives.same(one.lastStart(), other.lastStart());
  }
}
