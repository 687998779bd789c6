package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A makespan bound from the fleet: the distance that it has to drive, divided by the sum of its top
 * speeds. Every pickup needs a vehicle from where it stands or from some drop-off, and the cheapest
 * such matching bounds the empty legs.
 */
final class FleetBound {
  static final Argument ARGUMENT = Argument.onMakespan("fleet load");

  private FleetBound() {}

  static double of(Routes routes) {
    if (routes.trips.length == 0) {
      return 0;
    }
    double[] speeds =
        Arrays.stream(routes.shop.vehicleLevels).mapToDouble(Levels::topSpeed).toArray();
    return routes.shop.now
        + leastDistance(routes, Arrays.stream(speeds).min().orElseThrow())
            / Arrays.stream(speeds).sum();
  }

  /**
   * The distance that the fleet drives, or could have driven while it loads and unloads.
   *
   * @param tailSpeed turns the tail after each vehicle's last trip into a distance; 0 leaves it out
   */
  static double leastDistance(Routes routes, double tailSpeed) {
    return routes.trips.length == 0 ? 0 : leastDriving(routes, tailSpeed) + lostToHandling(routes);
  }

  /** The same without loading and unloading. */
  static double leastDriving(Routes routes, double tailSpeed) {
    if (routes.trips.length == 0) {
      return 0;
    }
    double[][] emptyLegs = emptyLegs(routes, tailSpeed);
    return Arrays.stream(routes.trips).allMatch(routes.ways::isSettled)
        ? matchedDriving(routes, emptyLegs)
        : new PricedDriving(routes, emptyLegs).least();
  }

  private static double lostToHandling(Routes routes) {
    long trips = Arrays.stream(routes.trips).filter(trip -> !routes.ways.isOptional(trip)).count();
    return trips
        * IntStream.range(0, routes.shop.vehicleCount)
            .mapToObj(vehicle -> VehicleKind.of(routes.shop, vehicle))
            .mapToDouble(kind -> kind.handling() * kind.topSpeed())
            .min()
            .orElseThrow();
  }

  /**
   * The distances between places, with an extra column for ending a tour. The last job that a
   * vehicle drops still has its tail to run, so ending costs the distance that the vehicle could
   * have driven in that time.
   */
  private static double[][] emptyLegs(Routes routes, double tailSpeed) {
    CompiledShop shop = routes.shop;
    int places = shop.distance.length;
    double[][] cost = new double[places][places + 1];
    for (int place = 0; place < places; place++) {
      cost[place][places] = Double.POSITIVE_INFINITY;
      for (int to = 0; to < places; to++) {
        cost[place][to] = routes.ways.emptyDistance(place, to);
      }
    }
    Arrays.stream(shop.vehicleStart).forEach(place -> cost[place][places] = 0);
    for (int trip : routes.trips) {
      for (int target : routes.ways.targets(trip)) {
        cost[target][places] = Math.min(cost[target][places], routes.tail(trip) * tailSpeed);
      }
    }
    return cost;
  }

  private static double matchedDriving(Routes routes, double[][] emptyLegs) {
    Ways.LoadedLeg[] legs =
        Arrays.stream(routes.trips)
            .mapToObj(trip -> routes.ways.legs(trip).get(0))
            .toArray(Ways.LoadedLeg[]::new);
    int[] freed = new int[emptyLegs.length];
    int[] needed = new int[emptyLegs.length + 1];
    Arrays.stream(routes.shop.vehicleStart).forEach(place -> freed[place]++);
    needed[emptyLegs.length] = routes.shop.vehicleCount;
    for (Ways.LoadedLeg leg : legs) {
      freed[leg.target()]++;
      needed[leg.origin()]++;
    }
    return Arrays.stream(legs).mapToDouble(routes.ways::distance).sum()
        + Transportation.leastCost(freed, needed, emptyLegs);
  }
}
