package ejsp.search.plant;

import ejsp.front.Ranking;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Brings a timetable's order and ends up to date after jobs were taken out or put in. It goes
 * through the old order, and holds back each task until the two before it are done.
 */
final class Retiming {
  private final Timetable table;
  private final int[] oldOrder;
  private final int[] stack;

  /** By node: the last run that has timed it, and the last that has held it back. */
  private final int[] timedIn;

  private final int[] heldIn;
  private int run;

  /** Gives a task its end, if that is wanted, and the next place in the order. */
  private final IntConsumer timer;

  Retiming(Timetable table) {
    this(table, table::time);
  }

  private Retiming(Timetable table, IntConsumer timer) {
    this.timer = timer;
    this.table = table;
    oldOrder = new int[table.taskCount];
    stack = new int[table.taskCount];
    timedIn = new int[table.end.length];
    heldIn = new int[table.end.length];
    Arrays.fill(timedIn, table.taskCount, timedIn.length, Integer.MAX_VALUE);
  }

  /** Brings the order up to date for tasks that have their ends already. */
  static void sortByEnds(Timetable table) {
    Retiming retiming = new Retiming(table, task -> table.order[table.size++] = task);
    int[] tasks = Arrays.copyOf(table.order, table.size);
    int[] ranks =
        Ranking.ascending(Arrays.stream(tasks).mapToDouble(task -> table.end[task]).toArray());
    retiming.run++;
    table.size = 0;
    Arrays.stream(ranks).forEach(rank -> retiming.visit(tasks[rank]));
  }

  /** After jobs were taken out, or stops have changed. */
  void closeUp() {
    int oldSize = table.size;
    table.restart();
    for (int place = 0; place < oldSize; place++) {
      int task = table.order[place];
      if (table.resource[task] != Timetable.NONE) {
        table.time(task);
      }
    }
  }

  /** After a job was put in. False if tasks now wait for each other in a circle. */
  boolean takeIn(int job) {
    run++;
    int oldSize = table.size;
    int added = 0;
    System.arraycopy(table.order, 0, oldOrder, 0, oldSize);
    table.restart();
    int first = table.jobNext[table.jobMarker(job)];
    for (int task = first; table.isTask(task); task = table.jobNext[task]) {
      heldIn[task] = run;
      added++;
    }
    if (added > 0) {
      visit(first);
    }
    for (int place = 0; place < oldSize; place++) {
      visit(oldOrder[place]);
    }
    return table.size == oldSize + added;
  }

  private void visit(int task) {
    if (timedIn[table.prev[task]] < run || timedIn[table.jobPrev[task]] < run) {
      heldIn[task] = run;
      return;
    }
    int height = 0;
    for (stack[height++] = task; height > 0; ) {
      int due = stack[--height];
      timer.accept(due);
      timedIn[due] = run;
      int onResource = table.next[due];
      int inJob = table.jobNext[due];
      if (heldIn[onResource] == run && timedIn[table.jobPrev[onResource]] >= run) {
        stack[height++] = onResource;
      }
      if (heldIn[inJob] == run && inJob != onResource && timedIn[table.prev[inJob]] >= run) {
        stack[height++] = inJob;
      }
    }
  }
}
