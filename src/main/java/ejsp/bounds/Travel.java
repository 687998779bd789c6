package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** How quickly a job can get from place to place if the best vehicle is waiting for it. */
final class Travel {
  private final CompiledShop shop;
  private final boolean closes;

  /** The fastest of the vehicles that agree in loading times and open time. */
  private final int[] vehicles;

  private final VehicleKind[] kinds;

  Travel(CompiledShop shop) {
    this.shop = shop;
    closes = Times.hasClosedTime(shop);
    Set<List<Object>> seen = new HashSet<>();
    kinds =
        IntStream.range(0, shop.vehicleCount)
            .mapToObj(vehicle -> VehicleKind.of(shop, vehicle))
            .toArray(VehicleKind[]::new);
    vehicles =
        IntStream.range(0, kinds.length)
            .boxed()
            .sorted(Comparator.comparingDouble(vehicle -> -kinds[vehicle].topSpeed()))
            .filter(
                vehicle ->
                    seen.add(List.of(kinds[vehicle].handling(), kinds[vehicle].availability())))
            .mapToInt(vehicle -> vehicle)
            .toArray();
  }

  /** The least time from pickup to drop-off. */
  double least(int origin, int target) {
    if (origin == target) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int vehicle : vehicles) {
      least = Math.min(least, kinds[vehicle].handling() + loadedLeg(vehicle, origin, target));
    }
    return least;
  }

  /** The earliest drop-off. A trip that fits no shift counts at its length, to keep sums finite. */
  double arrival(double ready, int origin, int target) {
    double earliest = Double.POSITIVE_INFINITY;
    if (closes && origin != target) {
      for (int vehicle : vehicles) {
        double leg = loadedLeg(vehicle, origin, target);
        earliest =
            Math.min(earliest, shop.timing.dropoff(shop.machineCount + vehicle, ready, 0, 0, leg));
      }
    }
    return Double.isFinite(earliest) ? earliest : ready + least(origin, target);
  }

  private double loadedLeg(int vehicle, int origin, int target) {
    return shop.distance[origin][target] / kinds[vehicle].topSpeed();
  }
}
