package ejsp.search.plant;

import ejsp.plan.CompiledShop;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The tasks of a plan, linked in the order of each resource and of each job, with their earliest
 * ends. A transport that needs no vehicle is left out.
 *
 * <p>Each resource and each job has a marker, a node that closes its tasks into a ring. Looking
 * back, the marker is the ready time or the job's release; looking ahead, it is the finish.
 *
 * <p>A relaxed timetable has no transports at all. Each is a delay within the first vehicle's
 * shifts.
 */
final class Timetable {
  /** Later than any time of a schedule, yet finite, so that differences stay numbers. */
  static final double NEVER = 1e90;

  static final int NONE = -1;

  final Plant plant;
  final Prices prices;
  final CompiledShop shop;

  /** Nodes below this number are tasks. */
  final int taskCount;

  /** By node. A task that is left out, and a marker, has the resource {@link #NONE}. */
  final int[] resource;

  final int[] level;
  final int[] prev;
  final int[] next;
  final int[] jobPrev;
  final int[] jobNext;

  /**
   * The family or the location that a task needs its resource to have, and the one that it leaves.
   */
  final int[] entry;

  final int[] exit;
  final double[] preparation;
  final double[] work;
  final double[] ownCost;
  final double[] lag;
  final double[] end;

  /** In a relaxed timetable, the delay before an operation or a job's finish. */
  final double[] travel;

  /** The first {@link #size} entries are the tasks, each after those that it waits for. */
  final int[] order;

  int size;

  /** Null without batteries, and in a relaxed timetable. */
  final @Nullable Recharges recharges;

  /** How much longer than a trip at top speed its delay is. 0 unless the timetable is relaxed. */
  private final double margin;

  private final int[][] links;
  private final double[][] values;

  /** A timetable without tasks. */
  Timetable(Plant plant, Prices prices, double margin) {
    this.plant = plant;
    this.prices = prices;
    this.margin = margin;
    shop = plant.shop;
    taskCount = shop.taskCount;
    int nodes = jobMarker(shop.jobCount);
    resource = IntStream.generate(() -> NONE).limit(nodes).toArray();
    level = new int[nodes];
    prev = IntStream.range(0, nodes).toArray();
    next = prev.clone();
    jobPrev = prev.clone();
    jobNext = prev.clone();
    entry = new int[nodes];
    exit = new int[nodes];
    preparation = new double[nodes];
    work = new double[nodes];
    ownCost = new double[nodes];
    lag = Arrays.copyOf(shop.lag, nodes);
    end = new double[nodes];
    travel = new double[nodes];
    order = new int[taskCount];
    Arrays.fill(exit, marker(0), marker(plant.machineCount), shop.familyCount);
    System.arraycopy(shop.vehicleStart, 0, exit, marker(plant.machineCount), shop.vehicleCount);
    System.arraycopy(shop.ready, 0, end, marker(0), plant.resourceCount);
    System.arraycopy(shop.release, 0, end, jobMarker(0), shop.jobCount);
    links = new int[][] {resource, level, prev, next, jobPrev, jobNext, entry, exit, order};
    values = new double[][] {preparation, work, ownCost, end, travel};
    recharges = shop.charging == null || isRelaxed() ? null : new Recharges(this, shop.charging);
  }

  /** A copy, which goes on by itself. */
  Timetable(Timetable other) {
    this(other.plant, other.prices, other.margin);
    copy(other);
  }

  /** Takes over all of another timetable of the same search. */
  void copy(Timetable other) {
    for (int field = 0; field < links.length; field++) {
      System.arraycopy(other.links[field], 0, links[field], 0, links[field].length);
    }
    for (int field = 0; field < values.length; field++) {
      System.arraycopy(other.values[field], 0, values[field], 0, values[field].length);
    }
    size = other.size;
    if (recharges != null && other.recharges != null) {
      recharges.copy(other.recharges);
    }
  }

  boolean isRelaxed() {
    return margin > 0;
  }

  boolean isTask(int node) {
    return node < taskCount;
  }

  int marker(int resource) {
    return taskCount + resource;
  }

  int jobMarker(int job) {
    return marker(plant.resourceCount) + job;
  }

  /** When the job is there for the task, or at its marker complete. */
  double ready(int node) {
    int before = jobPrev[node];
    return afterTravel(end[before] + lag[before], travel[node]);
  }

  double afterTravel(double time, double delay) {
    return delay > 0 ? plant.shifts[plant.machineCount].unbrokenEnd(time, delay) : time;
  }

  double beforeTravel(double time, double delay) {
    return delay > 0 ? plant.shifts[plant.machineCount].unbrokenStart(time, delay) : time;
  }

  /** What stands for a trip in a relaxed timetable. */
  double delay(int origin, int target) {
    int vehicle = plant.machineCount;
    return origin == target
        ? 0
        : margin * plant.tripTime(vehicle, origin, target, plant.levels[vehicle].top());
  }

  /** Begins a pass in which each task is given its {@link #time}, after those that it waits for. */
  void restart() {
    size = 0;
    if (recharges != null) {
      recharges.restart();
    }
  }

  /** Gives a task its earliest end, and the next place in the order. */
  void time(int task) {
    double free =
        recharges == null || shop.isOperation[task] ? end[prev[task]] : recharges.serve(task);
    end[task] = plant.end(resource[task], ready(task), free, preparation[task], work[task]);
    order[size++] = task;
  }

  double completion(int job) {
    return ready(jobMarker(job));
  }

  double finish(int resource) {
    return end[prev[marker(resource)]];
  }

  double makespan() {
    double latest = 0;
    for (int job = 0; job < shop.jobCount; job++) {
      latest = Math.max(latest, completion(job));
    }
    return latest;
  }

  /** Makes the task the first of its job. {@link #put} then gives it a place on a resource. */
  void prepend(int task, int entryKey, int exitKey) {
    int marker = jobMarker(shop.jobOf[task]);
    entry[task] = entryKey;
    exit[task] = exitKey;
    jobNext[task] = jobNext[marker];
    jobPrev[jobNext[task]] = task;
    jobNext[marker] = task;
    jobPrev[task] = marker;
  }

  /** Puts the task on a resource, straight after the given node. */
  void put(int task, int onResource, int atLevel, int before) {
    int after = next[before];
    resource[task] = onResource;
    level[task] = atLevel;
    work[task] = workOn(task, onResource, atLevel);
    link(before, task);
    link(task, after);
  }

  void setLevel(int task, int atLevel) {
    level[task] = atLevel;
    work[task] = workOn(task, resource[task], atLevel);
    refresh(task);
  }

  /** Works out the task's preparation and own cost again. */
  void refresh(int task) {
    int on = resource[task];
    int from = exit[prev[task]];
    ownCost[task] = 0;
    if (recharges != null && recharges.stop(task).charges()) {
      ownCost[task] =
          prices.ofPreparation(on, recharges.stop(task).level(), recharges.legFrom(from, task));
      from = recharges.place(task);
    }
    preparation[task] = plant.preparation(on, from, entry[task], level[task]);
    ownCost[task] += prices.ofTask(on, level[task], preparation[task], work[task]);
  }

  /** Takes the task off its resource. A charge before it stays, before the next. */
  void lift(int task) {
    if (recharges != null) {
      recharges.handOver(task, next[task]);
    }
    link(prev[task], next[task]);
    resource[task] = NONE;
  }

  /** Takes all of a job's tasks out. */
  void remove(int job) {
    int marker = jobMarker(job);
    for (int task = jobNext[marker]; task != marker; task = jobNext[task]) {
      lift(task);
    }
    jobNext[marker] = marker;
    jobPrev[marker] = marker;
    travel[marker] = 0;
  }

  /** In a relaxed timetable, gives a whole job the delays between its machines. */
  void setTravel(int job) {
    int marker = jobMarker(job);
    int place = shop.jobStart[job];
    for (int task = jobNext[marker]; isRelaxed() && task != marker; task = jobNext[task]) {
      travel[task] = delay(place, shop.location[resource[task]]);
      place = shop.location[resource[task]];
    }
    travel[marker] = isRelaxed() && shop.sink >= 0 ? delay(place, shop.sink) : 0;
  }

  double workOn(int task, int onResource, int atLevel) {
    return plant.isMachine(onResource)
        ? plant.operationTime(task, onResource, atLevel)
        : plant.tripTime(onResource, entry[task], exit[task], atLevel);
  }

  private void link(int before, int node) {
    next[before] = node;
    prev[node] = before;
    if (isTask(node)) {
      refresh(node);
    }
  }
}
