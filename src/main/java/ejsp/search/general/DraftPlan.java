package ejsp.search.general;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import java.util.Arrays;

/** A plan that moves change in place, and that can go back to how it was last kept. */
final class DraftPlan {
  final CompiledShop shop;

  /** As in a {@link Plan}. */
  final int[] order;

  final int[] resource;
  final int[] level;
  final Extras extras;

  private final Extras keptExtras;
  private final int[] keptOrder;
  private final int[] keptResource;
  private final int[] keptLevel;

  /** The places of the order whose tasks may have changed: from the first, and before the last. */
  private int changedFrom;

  private int changedTo;

  DraftPlan(CompiledShop shop, Plan plan, boolean topSpeeds) {
    this.shop = shop;
    order = plan.order();
    resource = plan.resources();
    level = plan.levels();
    // A trip that is not needed now may come to be, and then its level has to be one that exists.
    int[] top = shop.topLevels(resource);
    Arrays.setAll(
        level, task -> topSpeeds && goesAtTop(task) ? top[task] : Math.min(level[task], top[task]));
    extras = plan.extras(shop);
    keptExtras = extras.copy();
    keptOrder = order.clone();
    keptResource = resource.clone();
    keptLevel = level.clone();
    changedFrom = order.length;
  }

  Plan plan() {
    return new Plan(order, resource, level, extras);
  }

  /** Whether a machine or vehicle has to do the task. */
  boolean isNeeded(int task) {
    return shop.isNeeded(task, resource);
  }

  /**
   * Whether top speed is best for the task if only time counts. A slower trip may save a charge.
   */
  boolean goesAtTop(int task) {
    return shop.isOperation[task] || shop.charging == null;
  }

  /** The speeds of the machine or vehicle that has the task. */
  Levels levels(int task) {
    return (shop.isOperation[task] ? shop.machineLevels : shop.vehicleLevels)[resource[task]];
  }

  /** The next place whose task is needed and on the same resource as the given task, or -1. */
  int nextOnResource(int task, int after) {
    for (int place = after + 1; place < order.length; place++) {
      int other = order[place];
      if (resource[other] == resource[task]
          && shop.isOperation[other] == shop.isOperation[task]
          && isNeeded(other)) {
        return place;
      }
    }
    return -1;
  }

  /** Gives the task at this place a resource, and a level or else that resource's highest. */
  void assign(int place, int newResource, int newLevel) {
    int task = order[place];
    resource[task] = newResource;
    level[task] = Math.min(newLevel, levels(task).top());
    touch(place, place + 1);
  }

  /** Moves a job's tasks to the front of a stretch of the order, which includes both its ends. */
  void pullForward(int job, int first, int last) {
    gather(job, last, first, -1);
  }

  /** Moves a job's tasks to the back of such a stretch. */
  void pushBack(int job, int first, int last) {
    gather(job, first, last, 1);
  }

  /** Puts the tasks in another order that gives the same schedule, and keeps it. */
  void reorder(int[] places) {
    Arrays.setAll(order, place -> keptOrder[places[place]]);
    System.arraycopy(order, 0, keptOrder, 0, order.length);
  }

  void keep() {
    copyExtras(extras, keptExtras);
    copyChanges(order, resource, level, keptOrder, keptResource, keptLevel);
  }

  void undo() {
    copyExtras(keptExtras, extras);
    copyChanges(keptOrder, keptResource, keptLevel, order, resource, level);
  }

  /** Each job's tasks stay in their own order, so the result is always a plan. */
  private void gather(int job, int from, int to, int step) {
    int slot = from;
    for (int place = from; place != to + step; place += step) {
      if (shop.jobOf[keptOrder[place]] != job) {
        order[slot] = keptOrder[place];
        slot += step;
      }
    }
    for (int place = from; place != to + step; place += step) {
      if (shop.jobOf[keptOrder[place]] == job) {
        order[slot] = keptOrder[place];
        slot += step;
      }
    }
    touch(Math.min(from, to), Math.max(from, to) + 1);
  }

  private void copyExtras(Extras from, Extras to) {
    for (int place = changedFrom; place < changedTo && shop.hasExtras(); place++) {
      to.copyTask(order[place], from);
    }
  }

  /** Notes that the tasks at these places may have changed. */
  void touch(int from, int to) {
    changedFrom = Math.min(changedFrom, from);
    changedTo = Math.max(changedTo, to);
  }

  private void copyChanges(
      int[] tasks,
      int[] resources,
      int[] levels,
      int[] toTasks,
      int[] toResources,
      int[] toLevels) {
    for (int place = changedFrom; place < changedTo; place++) {
      int task = tasks[place];
      toTasks[place] = task;
      toResources[task] = resources[task];
      toLevels[task] = levels[task];
    }
    changedFrom = order.length;
    changedTo = 0;
  }
}
