package ejsp.bounds;

import ejsp.schedule.CompiledShop;
import java.util.Arrays;

/**
 * The distance that the fleet has to drive, over its joint top speed. Every pickup needs a vehicle
 * from the source or from some drop-off, and the cheapest such matching bounds the empty legs.
 */
final class FleetBound {
  private FleetBound() {}

  static double of(Routes routes) {
    if (routes.trips.length == 0) {
      return 0;
    }
    double[] speeds =
        Arrays.stream(routes.shop.vehicleLevels).mapToDouble(v -> v.speed[v.top()]).toArray();
    double loaded = Arrays.stream(routes.trips).mapToDouble(routes::distance).sum();
    double slowest = Arrays.stream(speeds).min().orElseThrow();
    return (loaded + emptyLegs(routes, slowest)) / Arrays.stream(speeds).sum();
  }

  /**
   * The extra column takes each vehicle after its last trip. The job that it dropped has a tail
   * left, which counts as the distance that the vehicle could have driven meanwhile.
   */
  private static double emptyLegs(Routes routes, double slowest) {
    CompiledShop shop = routes.shop;
    int places = shop.distance.length;
    int[] freed = new int[places];
    int[] needed = new int[places + 1];
    double[][] cost = new double[places][];
    for (int place = 0; place < places; place++) {
      cost[place] = Arrays.copyOf(shop.distance[place], places + 1);
      cost[place][places] = place == shop.source ? 0 : Double.POSITIVE_INFINITY;
    }
    freed[shop.source] = shop.vehicleCount;
    needed[places] = shop.vehicleCount;
    for (int trip : routes.trips) {
      int target = routes.target(trip);
      freed[target]++;
      needed[routes.origin(trip)]++;
      cost[target][places] = Math.min(cost[target][places], routes.tail(trip) * slowest);
    }
    return Transportation.leastCost(freed, needed, cost);
  }
}
