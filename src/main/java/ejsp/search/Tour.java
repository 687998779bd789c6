package ejsp.search;

import ejsp.schedule.CompiledShop;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The state of a shop with one vehicle after some steps, where a step is a trip together with the
 * operation that it serves. Machines take jobs in the order of arrival.
 */
final class Tour {
  private final Network network;
  private final CompiledShop shop;
  private final Rates rates;
  private final int[] machineOf;
  private final int[] level;
  private final int vehicle;

  private final int[] nextTrip;
  private final double[] ready;

  /** By resource: its last node, when that ends, and how many tasks it has still to do. */
  private final int[] last;

  private final double[] free;
  private final int[] left;

  /** What the steps cost by themselves, and the finishing of resources that are done. */
  private double cost;

  /** The state before the first step. It reads the levels as they are at each step. */
  Tour(Network network, Rates rates, int[] level) {
    this.network = network;
    this.rates = rates;
    this.level = level;
    shop = network.shop;
    machineOf = network.machineOf;
    vehicle = network.machineCount;

    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    ready = shop.release.clone();
    last = IntStream.range(0, network.resourceCount).map(network::opening).toArray();
    free = new double[network.resourceCount];
    left = new int[network.resourceCount];
    count(0, shop.taskCount - 1, 1);
  }

  /**
   * Adds tasks to those still to do, or with a sign of -1 takes them off. Around a change of
   * machine this keeps the finishing costs right.
   */
  void count(int firstTask, int lastTask, int sign) {
    for (int task = firstTask; task <= lastTask; task++) {
      if (network.needsResource(task)) {
        int resource = shop.isOperation[task] ? machineOf[task] : vehicle;
        double finishing = rates.finishing[resource] * free[resource];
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
  }

  int nextTrip(int job) {
    return nextTrip[job];
  }

  /** Does the job's next step. */
  void step(int job) {
    int trip = nextTrip[job];
    nextTrip[job] = trip + 2;
    if (network.needsResource(trip)) {
      int mode = rates.mode(vehicle, level[trip]);
      double gap = network.gap(vehicle, last[vehicle], trip);
      double pickup = Math.max(ready[job], free[vehicle] + gap * rates.gapTime[mode]);
      ready[job] = occupy(vehicle, trip, mode, gap, pickup);
    }
    if (trip != shop.lastTask(job)) {
      int machine = machineOf[trip + 1];
      int mode = rates.mode(machine, level[trip + 1]);
      double gap = network.gap(machine, last[machine], trip + 1);
      ready[job] = occupy(machine, trip + 1, mode, gap, Math.max(ready[job], free[machine]) + gap);
    }
  }

  /**
   * The cost so far, with the vehicle's time charged at a share of what a delay of all would cost.
   */
  double outlook(double share) {
    return cost + share * rates.delay * free[vehicle];
  }

  /** The weighted sum of the objectives, once all steps are done. */
  double totalCost() {
    double makespan = 0;
    for (double finish : free) {
      makespan = Math.max(makespan, finish);
    }
    return cost + rates.weighting.makespan() * makespan;
  }

  private double occupy(int resource, int task, int mode, double gap, double start) {
    double end = start + rates.work(task, mode);
    cost += rates.cost(task, mode, gap);
    if (--left[resource] == 0) {
      cost += rates.finishing[resource] * end;
    }
    last[resource] = task;
    free[resource] = end;
    return end;
  }
}
