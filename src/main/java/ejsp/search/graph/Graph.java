package ejsp.search.graph;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A plan as a graph: each resource's tasks as a linked list, with arcs and times.
 *
 * <p>A sweep places the tasks one by one. A placed task's time is its earliest end; any other's is
 * an end that still meets all ceilings. At every moment each arc holds: a node's time is at least
 * its predecessor's plus the arc. That is what lets a move be judged by its neighbours alone.
 *
 * <p>The arcs are lengths that {@link ejsp.plan.Timing} gives backwards, kept so that a sweep need
 * not ask again. That holds only while a task's length does not depend on when it starts.
 */
public final class Graph {
  public final Network network;
  public final Rates rates;

  /** By node. */
  public final int[] prev;

  public final int[] next;
  public final int[] resource;
  public final int[] level;
  public final double[] work;
  public final double[] cost;
  public final double[] time;
  public final boolean[] placed;

  /** The least time from the end of the node before, in the job and on the resource, to its end. */
  public final double[] jobArc;

  public final double[] resourceArc;

  /** The end that the node had when it was last placed. */
  public final double[] lastEnd;

  /** By resource: the last placed node, and the closing marker. */
  public final int[] last;

  public final int[] closing;

  /** The placed tasks, in order. With vehicles it has room for trips that may yet appear. */
  public final int[] order;

  private final int[] lastOfJob;
  private int placedCount;

  /** How much later all ceilings have become since the unplaced tasks got their times. */
  private double shift;

  /** A graph that has only its markers. {@link PlanGraphs} adds the tasks. */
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
    jobArc = network.travel.clone();
    resourceArc = new double[nodes];
    lastEnd = time.clone();
    last = IntStream.range(0, network.resourceCount).map(network::opening).toArray();
    closing = IntStream.range(0, network.resourceCount).map(network::closing).toArray();
    order = new int[network.shop.vehicleCount > 0 ? network.shop.taskCount : network.size];
    lastOfJob = new int[network.shop.jobCount];
  }

  /** The first node on the resource that is not placed. */
  public int front(int onResource) {
    return next[last[onResource]];
  }

  /** The node so many places later on the resource, or its closing marker. */
  public int ahead(int node, int places) {
    int found = node;
    for (int left = places; left > 0 && network.isTask(found); left--) {
      found = next[found];
    }
    return found;
  }

  public void link(int before, int node) {
    next[before] = node;
    prev[node] = before;
  }

  /** The node's speed level if it moved to this resource. */
  public int levelOn(int onResource, int node) {
    int top = network.top[onResource];
    return rates.topSpeeds ? top : Math.min(top, level[node]);
  }

  /** Sets a node's arcs and cost from its resource, level and predecessor. */
  public void price(int node) {
    int mode = rates.mode(resource[node], level[node]);
    double gap = network.gap(resource[node], prev[node], node);
    work[node] = rates.work(node, mode);
    resourceArc[node] = resourceArc(node, resource[node], mode, gap);
    jobArc[node] = jobArc(node, resource[node], mode, gap);
    cost[node] = rates.cost(node, mode, gap);
  }

  /** How long before a node's end its resource has to be free. */
  public double resourceArc(int node, int onResource, int mode, double gap) {
    return 0
        - network.timing.latestFree(
            onResource, 0, rates.preparation(mode, gap), rates.work(node, mode));
  }

  /** How long before a node's end the task before it in its job has to end. */
  public double jobArc(int node, int onResource, int mode, double gap) {
    return network.travel[node]
        - network.timing.latestJobReady(
            onResource, 0, rates.preparation(mode, gap), rates.work(node, mode));
  }

  /** Gives a task whose predecessors are placed its earliest end. */
  public void place(int task) {
    time[task] = earliestEnd(task);
    lastEnd[task] = time[task];
    placed[task] = true;
    last[resource[task]] = task;
    lastOfJob[network.shop.jobOf[task]] = task;
    order[placedCount++] = task;
  }

  public double earliestEnd(int task) {
    return Math.max(
        time[network.jobPrev[task]] + jobArc[task], time[prev[task]] + resourceArc[task]);
  }

  /** When a task could take its job over: the start of its setup, or its pickup. */
  public double earliestHandover(int task) {
    return Math.max(
        time[network.jobPrev[task]], time[prev[task]] + resourceArc[task] - jobArc[task]);
  }

  public boolean isComplete() {
    return placedCount == network.size;
  }

  /** Takes all tasks back, and gives each its latest end under these ceilings. */
  public void reopen(double[] byResource, double[] byJob) {
    shift = 0;
    Arrays.setAll(lastOfJob, network::release);
    System.arraycopy(byJob, 0, time, network.finish(0), byJob.length);
    for (int index = 0; index < last.length; index++) {
      last[index] = network.opening(index);
      time[closing[index]] = byResource[index];
      time[network.ceiling(closing[index])] = byResource[index];
    }
    while (placedCount > 0) {
      int task = order[--placedCount];
      time[task] = Math.min(endForJob(task), time[next[task]] - resourceArc[next[task]]);
      placed[task] = false;
    }
  }

  /** The latest end that lets the job's next task keep its time. */
  public double endForJob(int node) {
    int successor = network.jobNext[node];
    return time[successor] - jobArc[successor];
  }

  /** By when an unplaced node has to end, under the ceilings as they are now. */
  public double latestEnd(int node) {
    return time[node] + shift;
  }

  public double latestEndForJob(int node) {
    return endForJob(node) + shift;
  }

  /** Whether a placed node ends by a bound that comes from unplaced nodes' times. */
  public boolean endsBy(int placedNode, double bound) {
    return time[placedNode] <= bound + shift;
  }

  /**
   * By how much the schedule passes its ceilings: the least shift with which it meets them.
   * Negative if it has room.
   */
  public double overshoot() {
    // Math.max would make each step wait for the one before, and this loop is a hot one.
    double overshoot = Double.NEGATIVE_INFINITY;
    for (int node : last) {
      double own = time[node] + resourceArc[next[node]] - time[next[node]];
      overshoot = own > overshoot ? own : overshoot;
    }
    for (int node : lastOfJob) {
      double own = time[node] - endForJob(node);
      overshoot = own > overshoot ? own : overshoot;
    }
    return overshoot;
  }

  /** What the ceilings cost more at the second shift than at the first. */
  public double shiftCost(double from, double to) {
    double change = rates.delay * (to - from);
    for (int job = 0; rates.lateDelay > 0 && job < lastOfJob.length; job++) {
      double ceiling = time[network.finish(job)];
      change += rates.lateCost(job, ceiling + to) - rates.lateCost(job, ceiling + from);
    }
    return change;
  }

  public void shiftCeilings(double newShift) {
    shift = newShift;
  }

  /** All tasks must be placed. */
  public double makespan() {
    return jobEnd(lastToFinish());
  }

  /** The last task of the job that ends last. All tasks must be placed. */
  public int lastToFinish() {
    int latest = lastOfJob[0];
    for (int node : lastOfJob) {
      latest = jobEnd(node) > jobEnd(latest) ? node : latest;
    }
    return latest;
  }

  /** When the job is complete. All its tasks must be placed. */
  public double completion(int job) {
    return jobEnd(lastOfJob[job]);
  }

  private double jobEnd(int lastTask) {
    return time[lastTask] + jobArc[network.jobNext[lastTask]];
  }

  /** The share of the makespan for which the average machine is busy. All tasks must be placed. */
  public double machineLoad() {
    double busy = 0;
    for (int index = 0; index < placedCount; index++) {
      int task = order[index];
      busy += network.isMachine(resource[task]) ? resourceArc[task] : 0;
    }
    return busy == 0 ? 0 : busy / network.machineCount / makespan();
  }

  public double typicalArc() {
    return Arrays.stream(resourceArc).sum() / network.size;
  }

  /**
   * The unit of temperatures: what a typical task costs by itself, plus a delay of everything by
   * its length. Never 0.
   */
  public double temperatureUnit() {
    double costs = Arrays.stream(cost).map(Math::abs).sum() / network.size;
    return Math.max(1e-100, (rates.delay + rates.lateDelay) * typicalArc() + costs);
  }
}
