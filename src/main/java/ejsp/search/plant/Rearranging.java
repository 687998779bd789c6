package ejsp.search.plant;

/**
 * Gives a task or two of a {@link Placing} another place, speed and time, and takes that back if it
 * is not kept.
 */
final class Rearranging {
  /** How a task gets to its time. */
  enum Manner {
    /** No earlier than the tasks before it allow. */
    PUSHING,
    /** No later than the tasks after it allow. */
    PULLING,
    /** At that very time. */
    BOTH
  }

  private static final int MOST_TASKS = 2;

  private final Timetable table;
  private final Placing placing;
  private final RunningCost bill;

  /** The tasks that were moved, each with its old resource, level and predecessor. */
  private final int[] moved = new int[4 * MOST_TASKS];

  private int size;

  Rearranging(Timetable table, Placing placing, RunningCost bill) {
    this.table = table;
    this.placing = placing;
    this.bill = bill;
  }

  /** Lets the task end at about this time. False if it cannot. */
  boolean shift(int task, double end, Manner manner) {
    if (manner == Manner.PUSHING) {
      placing.endFrom(task, end);
    } else if (!placing.pullTo(
        task, manner == Manner.PULLING ? Math.min(end, placing.latest(task)) : end)) {
      return false;
    }
    return placing.pushAfter(task);
  }

  /**
   * Puts the task straight after a node, and gives it no time yet. False, with nothing changed, if
   * tasks might then wait for each other in a circle.
   */
  boolean move(int task, int resource, int level, int before) {
    int after = table.next[before] == task ? table.next[task] : table.next[before];
    boolean stays = before == table.prev[task];
    if (!stays && (mayLead(table.jobNext[task], before) || mayLead(after, table.jobPrev[task]))) {
      return false;
    }
    moved[size++] = task;
    moved[size++] = table.resource[task];
    moved[size++] = table.level[task];
    moved[size++] = table.prev[task];
    bill.include(table.marker(table.resource[task]));
    relink(task, resource, level, before);
    return true;
  }

  /** Gives the moved task its time, and then the tasks whose setups or trips that has changed. */
  boolean settle(int task, int oldFollower, double end, Manner manner) {
    int follower = table.next[task];
    if (table.isTask(follower)) {
      placing.refit(follower);
    }
    if (table.isTask(oldFollower)) {
      placing.refit(oldFollower);
    }
    return shift(task, end, manner) && catchUp(follower) && catchUp(oldFollower);
  }

  void keep() {
    size = 0;
    placing.keep();
    bill.keep();
  }

  void undo() {
    for (; size > 0; size -= 4) {
      relink(moved[size - 4], moved[size - 3], moved[size - 2], moved[size - 1]);
    }
    placing.undo();
    bill.drop();
  }

  private boolean catchUp(int node) {
    return !table.isTask(node) || shift(node, table.end[node], Manner.PUSHING);
  }

  private void relink(int task, int resource, int level, int before) {
    boolean travels = resource != table.resource[task] && table.isRelaxed();
    table.lift(task);
    table.put(task, resource, level, before);
    if (travels) {
      table.setTravel(table.shop.jobOf[task]);
    }
  }

  /** A task that another waits for never ends after it. */
  private boolean mayLead(int first, int second) {
    return table.isTask(first) && table.isTask(second) && table.end[first] <= table.end[second];
  }
}
