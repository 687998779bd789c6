package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.OpenHours;
import ejsp.plan.Times;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Makespan bounds for a shop with closed time. The work of a machine, of a group of machines and of
 * the fleet has to fit into their open time.
 */
final class OpenLoad {
  static final Argument ARGUMENT = Argument.onMakespan("load in open time");

  private final Routes routes;
  private final OpenHours[] hours;
  private double bound;

  private OpenLoad(Routes routes, double known) {
    this.routes = routes;
    hours = OpenHours.byResource(routes.shop.shop);
    bound = known;
  }

  /** Returns the known bound on makespan, or a higher one. */
  static double raise(Routes routes, double known) {
    if (!Times.hasClosedTime(routes.shop)) {
      return known;
    }
    OpenLoad load = new OpenLoad(routes, known);
    MachineGroup.withSingles(routes)
        .forEach(group -> load.fit(group.members(), group.operations()));
    load.fit(load.fleet(), routes.shop.now, FleetBound.leastDistance(routes, 0), 0);
    return load.bound;
  }

  /** The operations that arrive from some time on are done after it, and one then has its tail. */
  private void fit(List<Integer> machines, List<Integer> operations) {
    Capacity capacity = new Capacity();
    machines.forEach(machine -> capacity.add(hours[machine], 1));
    double ahead = machines.stream().mapToDouble(this::longestSetupAhead).sum();
    List<Integer> latestFirst = new ArrayList<>(operations);
    latestFirst.sort(Comparator.comparingDouble(task -> -routes.arrival(task)));
    double[] load = new double[latestFirst.size() + 1];
    double[] tail = new double[load.length];
    tail[0] = Double.POSITIVE_INFINITY;
    for (int count = 1; count < load.length; count++) {
      load[count] = load[count - 1] + routes.least(latestFirst.get(count - 1));
      tail[count] = Math.min(tail[count - 1], routes.tail(latestFirst.get(count - 1)));
    }
    fit(capacity, routes.shop.now, load[load.length - 1], tail[load.length - 1]);
    // The largest loads come first: they mostly give the highest bound, and spare the rest a
    // search.
    for (int count = load.length - 1; count > 0; count--) {
      fit(capacity, routes.arrival(latestFirst.get(count - 1)), load[count] - ahead, tail[count]);
    }
  }

  private void fit(Capacity capacity, double from, double work, double tail) {
    if (work > 0 && capacity.between(from, Math.max(from, bound - tail)) < work) {
      bound = Math.max(bound, capacity.end(from, work) + tail);
    }
  }

  /** A machine can do one setup before the first of the operations arrives. */
  private double longestSetupAhead(int machine) {
    return Arrays.stream(routes.operations[machine])
        .mapToDouble(task -> routes.ahead(task, machine))
        .max()
        .orElse(0);
  }

  /** The share of the fleet's open time until then that its least driving takes. */
  static double shareOfFleet(Routes routes, double end) {
    double distance = FleetBound.leastDistance(routes, 0);
    return distance == 0
        ? 0
        : distance / new OpenLoad(routes, end).fleet().between(routes.shop.now, end);
  }

  private Capacity fleet() {
    CompiledShop shop = routes.shop;
    Capacity capacity = new Capacity();
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      capacity.add(hours[shop.machineCount + vehicle], shop.vehicleLevels[vehicle].topSpeed());
    }
    return capacity;
  }
}
