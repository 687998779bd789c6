package ejsp.search.beam;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.search.graph.Network;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A plan's first trips, each with the operation that it serves, all at top speed. Immutable. */
final class PartialPlan {
  /** The choices so far, last first. Partial plans share what they have in common. */
  private record Decision(@Nullable Decision before, int trip, int vehicle) {}

  private final Network network;
  private final CompiledShop shop;
  private final int[] nextTrip;
  private final ShopFloor floor;
  private final @Nullable Decision choices;

  /** The vehicle that is free first, which makes the next trip. */
  private final int vehicle;

  PartialPlan(Network network) {
    this.network = network;
    shop = network.shop;
    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    floor = new ShopFloor(shop);
    choices = null;
    vehicle = floor.firstFreeVehicle();
  }

  /** The parent, and then the job's next trip. */
  PartialPlan(PartialPlan parent, int job) {
    network = parent.network;
    shop = parent.shop;
    nextTrip = parent.nextTrip.clone();
    floor = new ShopFloor(parent.floor);
    int trip = nextTrip[job];
    nextTrip[job] += 2;
    choices = new Decision(parent.choices, trip, parent.vehicle);
    if (network.needsResource(trip)) {
      int origin = shop.origin(trip, network.machineOf);
      int target = shop.target(trip, network.machineOf);
      floor.carry(trip, origin, target, parent.vehicle, shop.vehicleLevels[parent.vehicle].top());
    }
    if (trip != shop.lastTask(job)) {
      int machine = network.machineOf[trip + 1];
      floor.process(trip + 1, machine, network.top[machine]);
    }
    vehicle = floor.firstFreeVehicle();
  }

  /** The job's next trip. Once the job is done, it is a number above its last task. */
  int nextTrip(int job) {
    return nextTrip[job];
  }

  /** The time that the vehicle would drive empty and wait, if the job's trip came next. */
  double waste(int job) {
    int trip = nextTrip[job];
    if (!network.needsResource(trip)) {
      return 0;
    }
    int resource = shop.machineCount + vehicle;
    int origin = network.entry[trip];
    return floor.pickupBy(
            vehicle, job, origin, shop.target(trip, network.machineOf), network.top[resource])
        - floor.free(resource);
  }

  double makespan() {
    return floor.makespan();
  }

  /** All jobs must be done. */
  Plan plan() {
    int[] order = new int[shop.taskCount];
    int[] resource = network.machineOf.clone();
    int position = order.length;
    for (Decision choice = choices; choice != null; choice = choice.before) {
      if (choice.trip != shop.lastTask(shop.jobOf[choice.trip])) {
        order[--position] = choice.trip + 1;
      }
      order[--position] = choice.trip;
      resource[choice.trip] = choice.vehicle;
    }
    return new Plan(order, resource, shop.topLevels(resource));
  }
}
