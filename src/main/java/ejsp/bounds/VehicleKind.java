package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.shop.Availability;
import ejsp.shop.Vehicle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What sets the times of a vehicle's trips at top speed. Vehicles that agree in it can swap tours
 * without moving any time.
 *
 * @param handling loading and unloading together
 * @param start where it stands at its ready time
 */
public record VehicleKind(
    double topSpeed, double handling, Availability availability, double ready, int start) {
  public static VehicleKind of(CompiledShop shop, int index) {
    Vehicle vehicle = shop.shop.vehicles().get(index);
    return new VehicleKind(
        shop.vehicleLevels[index].topSpeed(),
        vehicle.loadTime() + vehicle.unloadTime(),
        vehicle.availability(),
        shop.ready[shop.machineCount + index],
        shop.vehicleStart[index]);
  }

  /** The numbers of the vehicles of each kind, in order. */
  public static int[][] groups(CompiledShop shop) {
    Map<VehicleKind, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      groups.computeIfAbsent(of(shop, vehicle), unused -> IntStream.builder()).add(vehicle);
    }
    return groups.values().stream().map(group -> group.build().toArray()).toArray(int[][]::new);
  }
}
