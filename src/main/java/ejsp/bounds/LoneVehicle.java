package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.List;

/**
 * A makespan bound for a fleet of one: the vehicle as a {@link Salesman} over all trips, in the
 * order of each job. It needs trips whose ends no choice of machines moves. Closed time and charges
 * only delay the vehicle, and are left out.
 */
final class LoneVehicle implements Visits.TaskTimes {
  static final Argument ARGUMENT = Argument.onMakespan("tour of the vehicle");

  private final Routes routes;
  private final CompiledShop shop;

  private LoneVehicle(Routes routes) {
    this.routes = routes;
    shop = routes.shop;
  }

  static List<Deepening> of(Routes routes, Objectives best, WorkLimit limit) {
    int[] trips = routes.trips;
    return routes.shop.vehicleCount == 1
            && Arrays.stream(trips).allMatch(routes.ways::isSettled)
            && Salesman.reserve(trips.length, limit)
        ? List.of(new Salesman(routes, trips, new LoneVehicle(routes), best.makespan()))
        : List.of();
  }

  @Override
  public double length(int trip) {
    return routes.least(trip);
  }

  /** A vehicle that stays with its job waits for the operations in between. */
  @Override
  public double gap(int before, int trip) {
    int from = before < 0 ? shop.vehicleStart[0] : routes.ways.targets(before)[0];
    double leg =
        routes.ways.emptyDistance(from, routes.ways.origins(trip)[0])
            / shop.vehicleLevels[0].topSpeed();
    if (before < 0) {
      return shop.ready[shop.machineCount] + leg;
    }
    return shop.jobOf[before] == shop.jobOf[trip] ? Math.max(leg, stay(before, trip)) : leg;
  }

  @Override
  public double notBefore(int before, int trip) {
    return routes.head(trip);
  }

  @Override
  public double tail(int trip) {
    return routes.tail(trip);
  }

  private double stay(int before, int trip) {
    double stay = 0;
    for (int task = routes.previous(trip); task != before; task = routes.previous(task)) {
      stay += routes.leastStay(task) + shop.lag[task];
    }
    return stay;
  }
}
