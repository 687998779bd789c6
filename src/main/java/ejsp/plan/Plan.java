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
  final Extras extras;

  /**
   * Copies the arrays.
   *
   * @param order every task once, each job's tasks in their own order
   * @param resource by task, the index of its machine or vehicle
   * @param level by task, the index into that resource's {@link Levels}
   */
  public Plan(int[] order, int[] resource, int[] level) {
    this(order, resource, level, Extras.NONE);
  }

  /** A plan with waits and stops, which are copied too. */
  public Plan(int[] order, int[] resource, int[] level, Extras extras) {
    this.extras = extras.copy();
    this.order = order.clone();
    this.resource = resource.clone();
    this.level = level.clone();
  }

  /** The plan of a schedule that passed the checker. Decoding it is never worse. */
  public static Plan of(CompiledShop shop, Schedule schedule) {
    return new PlanRecovery(shop, shop.pricing != null).recover(schedule);
  }

  /** The same without any waiting for lower prices. The order at each charger stays. */
  public static Plan earliest(CompiledShop shop, Schedule schedule) {
    Decoder decoder = new Decoder(shop);
    Schedule last = schedule;
    // A charge that waits for another can move only once that one has.
    for (int left = schedule.charges().size(); ; left--) {
      Plan plan = new PlanRecovery(shop, false).recover(last);
      Schedule next = left > 0 ? decoder.decode(plan) : last;
      if (next.charges().equals(last.charges())) {
        return plan;
      }
      last = next;
    }
  }

  /** The same waits and stops with other choices. */
  public Plan with(int[] order, int[] resource, int[] level) {
    return new Plan(order, resource, level, extras);
  }

  /** A copy of the waits and stops, with all the columns that the shop has. */
  public Extras extras(CompiledShop shop) {
    if (extras.suits(shop)) {
      return extras.copy();
    }
    Extras plain = new Extras(shop);
    plain.chargeAsNeeded(shop, order, resource);
    return plain;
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
