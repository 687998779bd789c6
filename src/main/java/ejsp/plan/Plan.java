package ejsp.plan;

import ejsp.schedule.Schedule;

/**
 * The choices that determine a schedule: one order over all tasks, and each task's resource and
 * speed. Chromosomes, solver solutions and search states all convert to it.
 *
 * <p>Tasks are numbered as in {@link CompiledShop}. The entries of a transport that needs no trip
 * are ignored.
 */
public final class Plan {
  final int[] order;
  final int[] resource;
  final int[] level;

  /**
   * Copies the arrays.
   *
   * @param order every task once, each job's tasks in their own order
   * @param resource by task, the index of its machine or vehicle
   * @param level by task, the index into that resource's {@link Levels}
   */
  public Plan(int[] order, int[] resource, int[] level) {
    this.order = order.clone();
    this.resource = resource.clone();
    this.level = level.clone();
  }

  /** The plan of a schedule that passed the checker. Decoding it is never worse. */
  public static Plan of(CompiledShop shop, Schedule schedule) {
    return new PlanRecovery(shop).recover(schedule);
  }

  /** A copy of the order. */
  public int[] order() {
    return order.clone();
  }

  /** A copy of the resources, by task. */
  public int[] resources() {
    return resource.clone();
  }

  /** A copy of the speed levels, by task. */
  public int[] levels() {
    return level.clone();
  }
}
