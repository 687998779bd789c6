package ejsp.search.tour;

import ejsp.plan.CompiledShop;
import ejsp.plan.Timing;
import ejsp.search.graph.Network;
import ejsp.search.graph.Rates;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The state of a shop after some steps, where a step is a trip together with the operation that it
 * serves. Machines take jobs in the order of arrival, and a trip goes to the vehicle that would end
 * it first.
 */
final class Tour {
  private final Network network;
  private final Timing timing;
  private final CompiledShop shop;
  private final Rates rates;
  private final int[] machineOf;
  private final int[] level;

  /** The first vehicle's resource number. In {@link #left} it stands for the whole fleet. */
  private final int fleet;

  private final int[] nextTrip;
  private final double[] ready;

  /** By resource: its last node, when that ends, and how many tasks it has still to do. */
  private final int[] last;

  private final double[] free;
  private final int[] left;

  /** What the steps cost by themselves, and the finishing of resources and jobs that are done. */
  private double cost;

  /**
   * What a delay of all would cost for each unit of time, if the jobs not yet complete were late.
   */
  private double delay;

  /** The state before the first step. It reads the levels as they are at each step. */
  Tour(Network network, Rates rates, int[] level) {
    this.network = network;
    this.rates = rates;
    this.level = level;
    shop = network.shop;
    timing = network.timing;
    machineOf = network.machineOf;
    fleet = network.machineCount;

    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    ready = shop.release.clone();
    last = IntStream.range(0, network.resourceCount).map(network::opening).toArray();
    free = new double[network.resourceCount];
    left = new int[network.resourceCount];
    delay = rates.delay + rates.lateDelay;
    count(0, shop.taskCount - 1, 1);
  }

  /**
   * Adds tasks to those still to do, or with a sign of -1 takes them off. Around a change of
   * machine this keeps the finishing costs right.
   */
  void count(int firstTask, int lastTask, int sign) {
    for (int task = firstTask; task <= lastTask; task++) {
      if (network.needsResource(task)) {
        int resource = shop.isOperation[task] ? machineOf[task] : fleet;
        double finishing = finishing(resource);
        cost -= left[resource] == 0 ? finishing : 0;
        left[resource] += sign;
        cost += left[resource] == 0 ? finishing : 0;
      }
    }
  }

  void copy(Tour other) {
    System.arraycopy(other.nextTrip, 0, nextTrip, 0, nextTrip.length);
    System.arraycopy(other.ready, 0, ready, 0, ready.length);
    System.arraycopy(other.last, 0, last, 0, last.length);
    System.arraycopy(other.free, 0, free, 0, free.length);
    System.arraycopy(other.left, 0, left, 0, left.length);
    cost = other.cost;
    delay = other.delay;
  }

  int nextTrip(int job) {
    return nextTrip[job];
  }

  /** Does the job's next step. Returns the number of the vehicle, or 0 if it needs none. */
  int step(int job) {
    int trip = nextTrip[job];
    nextTrip[job] = trip + 2;
    int vehicle = fleet;
    if (network.needsResource(trip)) {
      vehicle = vehicleFor(trip, ready[job]);
      int mode = mode(vehicle, trip);
      double gap = network.gap(vehicle, last[vehicle], trip);
      ready[job] = occupy(vehicle, trip, mode, gap, dropoff(vehicle, trip, mode, gap, ready[job]));
    }
    if (trip != shop.lastTask(job)) {
      int machine = machineOf[trip + 1];
      int mode = rates.mode(machine, level[trip + 1]);
      double setup = network.gap(machine, last[machine], trip + 1);
      double end =
          timing.operationEnd(
              machine, ready[job], free[machine], setup, rates.work(trip + 1, mode));
      ready[job] = occupy(machine, trip + 1, mode, setup, end);
    } else if (rates.lateDelay > 0) {
      cost += rates.lateCost(job, ready[job]);
      delay -= rates.late[job];
    }
    return vehicle - fleet;
  }

  /**
   * A guess at the final cost, by which tours that have done the same steps compare: the cost so
   * far, plus this share of what it would cost if everything ended as much later as the fleet is
   * now.
   */
  double outlook(double share) {
    double total = 0;
    for (int vehicle = fleet; vehicle < free.length; vehicle++) {
      total += free[vehicle];
    }
    return cost + share * delay * total / shop.vehicleCount;
  }

  /** The weighted sum of the criteria, once all steps are done. */
  double totalCost() {
    double makespan = 0;
    for (double finish : free) {
      makespan = Math.max(makespan, finish);
    }
    return cost + rates.makespan * makespan + rates.overrunCost(makespan);
  }

  /**
   * The vehicle that would end the trip first. A tie goes to the one that is free last, which keeps
   * the others for later trips.
   */
  private int vehicleFor(int trip, double jobReady) {
    int best = fleet;
    double soonest = Double.POSITIVE_INFINITY;
    for (int vehicle = fleet; vehicle < free.length && shop.vehicleCount > 1; vehicle++) {
      double gap = network.gap(vehicle, last[vehicle], trip);
      double end = dropoff(vehicle, trip, mode(vehicle, trip), gap, jobReady);
      if (end < soonest || (end == soonest && free[vehicle] > free[best])) {
        best = vehicle;
        soonest = end;
      }
    }
    return best;
  }

  private int mode(int vehicle, int trip) {
    return rates.mode(vehicle, Math.min(level[trip], network.top[vehicle]));
  }

  private double dropoff(int vehicle, int trip, int mode, double gap, double jobReady) {
    return timing.dropoff(
        vehicle, jobReady, free[vehicle], rates.preparation(mode, gap), rates.work(trip, mode));
  }

  private double occupy(int resource, int task, int mode, double gap, double end) {
    last[resource] = task;
    free[resource] = end;
    cost += rates.cost(task, mode, gap);
    if (--left[Math.min(resource, fleet)] == 0) {
      cost += finishing(resource);
    }
    return free[resource];
  }

  /** What it costs that a machine, or the whole fleet, is done as late as it is. */
  private double finishing(int resource) {
    if (resource < fleet) {
      return rates.finishing[resource] * free[resource];
    }
    double total = 0;
    for (int vehicle = fleet; vehicle < free.length; vehicle++) {
      total += rates.finishing[vehicle] * free[vehicle];
    }
    return total;
  }
}
