package ejsp.search.plant;

import static ejsp.search.plant.WaitTuning.WAIT;

import ejsp.plan.OpenHours;
import java.util.Arrays;

/**
 * The times of a timetable whose tasks may wait. A task that is moved pushes those after it and
 * pulls those before it, as far as it has to. A setup or an empty leg comes just in time, and a
 * charge stays where it is. All can be taken back until it is kept.
 */
final class Placing {
  private final Timetable table;
  private final Plant plant;

  /** By task: when its setup or empty leg starts, and its work. */
  final double[] begin;

  final double[] workStart;

  /** By trip after a charge: when the vehicle leaves for that, and when it is full. Else NaN. */
  final double[] departure;

  final double[] charged;

  /** The tasks whose times have changed, and three old times for each. */
  final int[] touched;

  int touchedCount;
  private final double[] oldTimes;
  private final boolean[] isTouched;

  private final int[] queue;

  /** The most tasks that one move may push or pull. */
  int mostSteps;

  Placing(Timetable table) {
    this.table = table;
    plant = table.plant;
    begin = new double[table.taskCount];
    workStart = new double[table.taskCount];
    departure = new double[table.taskCount];
    charged = new double[table.taskCount];
    Arrays.fill(departure, Double.NaN);
    touched = new int[table.taskCount];
    oldTimes = new double[3 * table.taskCount];
    isTouched = new boolean[table.taskCount];
    queue = new int[WAIT.mostSteps() + 3];
  }

  /** The earliest end of a task that moves no other. */
  double earliest(int task) {
    return plant.end(
        table.resource[task],
        table.ready(task),
        free(task),
        table.preparation[task],
        table.work[task]);
  }

  /** The latest end of a task that moves no other. */
  double latest(int task) {
    return Math.min(latestForResource(table.next[task]), latestForJob(table.jobNext[task]));
  }

  /** Lets the task end at about this time, or else as early as it can. */
  void endFrom(int task, double time) {
    int resource = table.resource[task];
    double end = Math.max(time, earliest(task));
    double latest = plant.latestFree(resource, end, table.preparation[task], table.work[task]);
    set(task, Math.max(free(task), latest), table.ready(task));
  }

  /** Lets it end by this time, and pulls others. False if that cannot be done. */
  boolean pullTo(int task, double time) {
    int size = 0;
    queue[size++] = task;
    if (!endBy(task, time)) {
      return false;
    }
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      if (isAfter(free(node), begin[node])) {
        int before = table.prev[node];
        if (hasStop(node) || !table.isTask(before) || !endBy(before, begin[node])) {
          return false;
        }
        queue[size++] = before;
      }
      if (isAfter(table.ready(node), needsJob(node))) {
        int before = table.jobPrev[node];
        if (!table.isTask(before)
            || !endBy(before, latestForJob(node))
            || isAfter(table.ready(node), needsJob(node))) {
          return false;
        }
        queue[size++] = before;
      }
      if (size > mostSteps) {
        return false;
      }
    }
    return true;
  }

  /** Pushes what follows the task. False if that would move a charge, or too much. */
  boolean pushAfter(int task) {
    int size = 0;
    queue[size++] = task;
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      int onResource = table.next[node];
      if (isAfter(table.end[node], latestForResource(onResource))) {
        if (hasStop(onResource)) {
          return false;
        }
        endFrom(onResource, table.end[onResource]);
        queue[size++] = onResource;
      }
      int inJob = table.jobNext[node];
      if (table.isTask(inJob) && isAfter(table.ready(inJob), needsJob(inJob))) {
        endFrom(inJob, table.end[inJob]);
        queue[size++] = inJob;
      }
      if (size > mostSteps) {
        return false;
      }
    }
    return true;
  }

  /** Keeps the task's end, after its setup or empty leg has changed. That may overlap others. */
  void refit(int task) {
    touch(task);
    begin[task] =
        plant.latestFree(
            table.resource[task], table.end[task], table.preparation[task], table.work[task]);
  }

  void keep() {
    while (touchedCount > 0) {
      isTouched[touched[--touchedCount]] = false;
    }
  }

  void undo() {
    for (int index = 0; index < touchedCount; index++) {
      int task = touched[index];
      begin[task] = oldTimes[3 * index];
      workStart[task] = oldTimes[3 * index + 1];
      table.end[task] = oldTimes[3 * index + 2];
    }
    keep();
  }

  boolean hasStop(int task) {
    return !Double.isNaN(departure[task]);
  }

  /** Whether the task starts later than it could. */
  boolean waits(int task) {
    return isAfter(table.end[task], earliest(task));
  }

  private boolean endBy(int task, double time) {
    double latest =
        plant.latestFree(table.resource[task], time, table.preparation[task], table.work[task]);
    if (isAfter(table.shop.now, latest)) {
      return false;
    }
    set(task, Math.max(table.shop.now, latest), 0);
    return !isAfter(table.end[task], time);
  }

  private void set(int task, double free, double jobReady) {
    touch(task);
    int resource = table.resource[task];
    double preparation = table.preparation[task];
    double work = table.work[task];
    double end = plant.end(resource, jobReady, free, preparation, work);
    table.end[task] = end;
    begin[task] = plant.latestFree(resource, end, preparation, work);
    workStart[task] = plant.latestFree(resource, end, 0, work);
  }

  private void touch(int task) {
    if (!isTouched[task]) {
      isTouched[task] = true;
      oldTimes[3 * touchedCount] = begin[task];
      oldTimes[3 * touchedCount + 1] = workStart[task];
      oldTimes[3 * touchedCount + 2] = table.end[task];
      touched[touchedCount++] = task;
    }
  }

  private double free(int task) {
    return hasStop(task) ? charged[task] : table.end[table.prev[task]];
  }

  private double needsJob(int task) {
    return plant.preparesAhead(table.resource[task]) ? workStart[task] : begin[task];
  }

  /** By when the task before this node on its resource has to end. */
  private double latestForResource(int node) {
    if (!table.isTask(node)) {
      return Timetable.NEVER;
    }
    return hasStop(node) ? departure[node] : begin[node];
  }

  /** The same for the task before it in its job. A job is not to be late if it is not now. */
  private double latestForJob(int node) {
    int before = table.jobPrev[node];
    double needed =
        table.isTask(node)
            ? needsJob(node)
            : Math.min(table.prices.deadline, table.prices.due[table.shop.jobOf[before]]);
    return table.beforeTravel(Math.min(needed, plant.reach), table.travel[node])
        - table.lag[before];
  }

  private static boolean isAfter(double time, double limit) {
    return time > limit + OpenHours.rounding(limit);
  }
}
