package ejsp.search;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan's first trips, each with the operation that it serves, all at top speed. Immutable. */
final class PartialPlan {
  /** The choices so far, last first. Partial plans share what they have in common. */
  private record Choice(@Nullable Choice before, int trip, int vehicle) {}

  private final Network network;
  private final CompiledShop shop;
  private final int[] nextTrip;
  private final double[] ready;

  /** By resource: its last node, and when that ends. */
  private final int[] last;

  private final double[] free;
  private final @Nullable Choice choices;

  /** The vehicle that is free first, which makes the next trip. */
  private final int vehicle;

  PartialPlan(Network network) {
    this.network = network;
    shop = network.shop;
    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    ready = shop.release.clone();
    last = IntStream.range(0, network.resourceCount).map(network::opening).toArray();
    free = new double[network.resourceCount];
    choices = null;
    vehicle = network.machineCount;
  }

  /** The parent, and then the job's next trip. */
  PartialPlan(PartialPlan parent, int job) {
    network = parent.network;
    shop = parent.shop;
    nextTrip = parent.nextTrip.clone();
    ready = parent.ready.clone();
    last = parent.last.clone();
    free = parent.free.clone();
    int trip = nextTrip[job];
    nextTrip[job] += 2;
    choices = new Choice(parent.choices, trip, parent.vehicle - network.machineCount);
    if (network.needsResource(trip)) {
      ready[job] = occupy(parent.vehicle, trip, free[parent.vehicle] + parent.waste(job));
    }
    if (trip != shop.lastTask(job)) {
      int machine = network.machineOf[trip + 1];
      ready[job] =
          occupy(
              machine,
              trip + 1,
              Math.max(ready[job], free[machine]) + network.gap(machine, last[machine], trip + 1));
    }
    vehicle = firstFreeVehicle();
  }

  /** Beyond the job's last task once it is done. */
  int nextTrip(int job) {
    return nextTrip[job];
  }

  /** The empty leg and the wait, if the job's trip came next. */
  double waste(int job) {
    int trip = nextTrip[job];
    if (!network.needsResource(trip)) {
      return 0;
    }
    return Math.max(
        ready[job] - free[vehicle],
        network.gap(vehicle, last[vehicle], trip) / network.levels[vehicle].topSpeed());
  }

  double makespan() {
    return Arrays.stream(ready).max().orElseThrow();
  }

  /** All jobs must be done. */
  Plan plan() {
    int[] order = new int[shop.taskCount];
    int[] resource = network.machineOf.clone();
    int position = order.length;
    for (Choice choice = choices; choice != null; choice = choice.before) {
      if (choice.trip != shop.lastTask(shop.jobOf[choice.trip])) {
        order[--position] = choice.trip + 1;
      }
      order[--position] = choice.trip;
      resource[choice.trip] = choice.vehicle;
    }
    return new Plan(order, resource, shop.topLevels(resource));
  }

  private double occupy(int resource, int task, double start) {
    last[resource] = task;
    free[resource] = start + network.amount[task] / network.levels[resource].topSpeed();
    return free[resource];
  }

  private int firstFreeVehicle() {
    int first = network.machineCount;
    for (int other = first + 1; other < free.length; other++) {
      first = free[other] < free[first] ? other : first;
    }
    return first;
  }
}
