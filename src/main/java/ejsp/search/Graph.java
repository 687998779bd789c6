package ejsp.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The state of a sweep: each resource's tasks as a linked list, with arcs and times.
 *
 * <p>A sweep places the tasks one by one. A placed task's time is its earliest end; any other's is
 * an end that still meets all deadlines. At every moment each arc holds: a node's time is at least
 * its predecessor's plus the arc. That is what lets a move be judged by its neighbours alone.
 */
final class Graph {
  final Network network;
  final Rates rates;

  /** By node. */
  final int[] prev;

  final int[] next;
  final int[] resource;
  final int[] level;
  final double[] work;
  final double[] cost;
  final double[] time;
  final boolean[] placed;

  /** The least time from the end of the node before, in the job and on the resource, to its end. */
  final double[] jobArc;

  final double[] resourceArc;

  /** The end that the node had when it was last placed. */
  final double[] lastEnd;

  /** By resource: the last placed node, and the closing marker. */
  final int[] last;

  final int[] closing;

  /** The placed tasks, in order. With vehicles it has room for trips that may yet appear. */
  final int[] order;

  private final int[] lastOfJob;
  private int placedCount;

  /** How much later all deadlines have become since the unplaced tasks got their times. */
  private double shift;

  /** The markers alone. {@link PlanGraphs} adds the tasks. */
  Graph(Network network, Rates rates) {
    this.network = network;
    this.rates = rates;
    int nodes = network.nodeCount;
    prev = new int[nodes];
    next = new int[nodes];
    resource = new int[nodes];
    level = new int[nodes];
    work = new double[nodes];
    cost = new double[nodes];
    time = new double[nodes];
    System.arraycopy(network.shop.release, 0, time, network.release(0), network.shop.jobCount);
    placed = new boolean[nodes];
    Arrays.fill(placed, network.opening(0), network.closing(0), true);
    Arrays.fill(placed, network.release(0), network.finish(0), true);
    jobArc = network.lag.clone();
    resourceArc = new double[nodes];
    lastEnd = time.clone();
    last = IntStream.range(0, network.resourceCount).map(network::opening).toArray();
    closing = IntStream.range(0, network.resourceCount).map(network::closing).toArray();
    order = new int[network.shop.vehicleCount > 0 ? network.shop.taskCount : network.size];
    lastOfJob = new int[network.shop.jobCount];
  }

  /** The first node on the resource that is not placed. */
  int front(int onResource) {
    return next[last[onResource]];
  }

  /** The node so many places later on the resource, or its closing marker. */
  int ahead(int node, int places) {
    int found = node;
    for (int left = places; left > 0 && network.isTask(found); left--) {
      found = next[found];
    }
    return found;
  }

  void link(int before, int node) {
    next[before] = node;
    prev[node] = before;
  }

  /** The node's speed level if it moved to this resource. */
  int levelOn(int onResource, int node) {
    int top = network.top[onResource];
    return rates.topSpeeds ? top : Math.min(top, level[node]);
  }

  /** Sets a node's arcs and cost from its resource, level and predecessor. */
  void price(int node) {
    int mode = rates.mode(resource[node], level[node]);
    double gap = network.gap(resource[node], prev[node], node);
    work[node] = rates.work(node, mode);
    resourceArc[node] = resourceArc(node, mode, gap);
    jobArc[node] = jobArc(node, resource[node], mode, gap);
    cost[node] = rates.cost(node, mode, gap);
  }

  /** How long before a node's end its resource has to be free. */
  double resourceArc(int node, int mode, double gap) {
    return 0 - network.timing.latestFree(0, rates.preparation(mode, gap), rates.work(node, mode));
  }

  /** How long before a node's end the task before it in its job has to end. */
  double jobArc(int node, int onResource, int mode, double gap) {
    return network.lag[node]
        - network.timing.latestJobReady(
            onResource, 0, rates.preparation(mode, gap), rates.work(node, mode));
  }

  /** Gives a task whose predecessors are placed its earliest end. */
  void place(int task) {
    time[task] = earliestEnd(task);
    lastEnd[task] = time[task];
    placed[task] = true;
    last[resource[task]] = task;
    lastOfJob[network.shop.jobOf[task]] = task;
    order[placedCount++] = task;
  }

  double earliestEnd(int task) {
    return Math.max(
        time[network.jobPrev[task]] + jobArc[task], time[prev[task]] + resourceArc[task]);
  }

  /** When a task could take its job over: the start of its setup, or its pickup. */
  double earliestHandover(int task) {
    return Math.max(
        time[network.jobPrev[task]], time[prev[task]] + resourceArc[task] - jobArc[task]);
  }

  boolean isComplete() {
    return placedCount == network.size;
  }

  /** Takes all tasks back, and gives each its latest end under the deadlines, by resource. */
  void reopen(double[] deadlines, double makespanDeadline) {
    shift = 0;
    Arrays.setAll(lastOfJob, network::release);
    Arrays.fill(time, network.finish(0), network.nodeCount, makespanDeadline);
    for (int index = 0; index < last.length; index++) {
      last[index] = network.opening(index);
      time[closing[index]] = deadlines[index];
      time[network.deadline(closing[index])] = deadlines[index];
    }
    while (placedCount > 0) {
      int task = order[--placedCount];
      time[task] = Math.min(latestForJob(task), time[next[task]] - resourceArc[next[task]]);
      placed[task] = false;
    }
  }

  /** The latest end that lets the job's next task keep its time. */
  double latestForJob(int node) {
    int successor = network.jobNext[node];
    return time[successor] - jobArc[successor];
  }

  /** By when an unplaced node has to end, under the deadlines as they are now. */
  double due(int node) {
    return time[node] + shift;
  }

  double dueForJob(int node) {
    return latestForJob(node) + shift;
  }

  /** Whether a placed node ends by a bound that comes from unplaced nodes' times. */
  boolean endsBy(int placedNode, double bound) {
    return time[placedNode] <= bound + shift;
  }

  /** The least shift of the deadlines that the schedule meets. */
  double lateness() {
    double lateness = Double.NEGATIVE_INFINITY;
    for (int node : last) {
      lateness = Math.max(lateness, time[node] + resourceArc[next[node]] - time[next[node]]);
    }
    for (int node : lastOfJob) {
      lateness = Math.max(lateness, time[node] - latestForJob(node));
    }
    return lateness;
  }

  void shiftDeadlines(double newShift) {
    shift = newShift;
  }

  /** All tasks must be placed. */
  double makespan() {
    return jobEnd(lastToFinish());
  }

  /** The last task of the job that ends last. All tasks must be placed. */
  int lastToFinish() {
    int latest = lastOfJob[0];
    for (int node : lastOfJob) {
      latest = jobEnd(node) > jobEnd(latest) ? node : latest;
    }
    return latest;
  }

  private double jobEnd(int lastTask) {
    return time[lastTask] + jobArc[network.jobNext[lastTask]];
  }

  /** The share of the makespan for which the average machine is busy. All tasks must be placed. */
  double machineLoad() {
    double busy = 0;
    for (int index = 0; index < placedCount; index++) {
      int task = order[index];
      busy += network.isMachine(resource[task]) ? resourceArc[task] : 0;
    }
    return busy == 0 ? 0 : busy / network.machineCount / makespan();
  }

  double typicalArc() {
    return Arrays.stream(resourceArc).sum() / network.size;
  }

  /** What a typical task costs, by itself and if it delays everything. Never 0. */
  double temperatureUnit() {
    double costs = Arrays.stream(cost).map(Math::abs).sum() / network.size;
    return Math.max(1e-100, rates.delay * typicalArc() + costs);
  }
}
