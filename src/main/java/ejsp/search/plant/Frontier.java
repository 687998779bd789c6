package ejsp.search.plant;

import java.util.Arrays;

/** Where a sweep stands: the tasks that it has placed have their new ends, and the rest wait. */
final class Frontier {
  private final Timetable table;
  private final boolean[] isPlaced;

  /** By resource: its last placed node, and when its next task could start. */
  private final int[] last;

  private final double[] soonest;

  Frontier(Timetable table) {
    this.table = table;
    isPlaced = new boolean[table.end.length];
    last = new int[table.plant.resourceCount];
    soonest = new double[last.length];
    Arrays.fill(isPlaced, table.taskCount, isPlaced.length, true);
  }

  /** Goes back to before the first task. */
  void restart() {
    Arrays.fill(isPlaced, 0, table.taskCount, false);
    table.restart();
    for (int resource = 0; resource < last.length; resource++) {
      last[resource] = table.marker(resource);
      update(resource);
    }
  }

  int last(int resource) {
    return last[resource];
  }

  /** Whether the node is a task whose job has nothing left to do before it. */
  boolean isWaiting(int node) {
    return table.isTask(node) && isPlaced[table.jobPrev[node]];
  }

  /** The resource whose next task can start first. */
  int nextResource() {
    int first = 0;
    for (int resource = 1; resource < soonest.length; resource++) {
      first = soonest[resource] < soonest[first] ? resource : first;
    }
    return first;
  }

  /** Gives the resource's next task its end. */
  void place(int resource) {
    int task = table.next[last[resource]];
    table.time(task);
    isPlaced[task] = true;
    last[resource] = task;
    update(resource);
    if (table.isTask(table.jobNext[task])) {
      update(table.resource[table.jobNext[task]]);
    }
  }

  /** To be called when the resource has another next task. */
  void update(int resource) {
    int task = table.next[last[resource]];
    soonest[resource] =
        isWaiting(task)
            ? Math.max(table.ready(task), table.end[last[resource]])
            : Double.POSITIVE_INFINITY;
  }
}
