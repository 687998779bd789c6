package ejsp.exact.model;

import ejsp.bounds.VehicleKind;
import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.shop.Battery;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Groups of vehicles that can swap tours. */
final class Peers {
  /** A battery makes every speed and its power matter to the times. */
  private record Features(
      VehicleKind kind, List<Speed> speeds, @Nullable Battery battery, double charge) {}

  private Peers() {}

  /** Each vehicle by itself. */
  static int[][] none(CompiledShop shop) {
    return IntStream.range(0, shop.vehicleCount)
        .mapToObj(vehicle -> new int[] {vehicle})
        .toArray(int[][]::new);
  }

  /** Those whose swap moves no time. */
  static int[][] inTime(CompiledShop shop) {
    Charging charging = shop.charging;
    if (charging == null) {
      return VehicleKind.groups(shop);
    }
    Map<Features, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int index = 0; index < shop.vehicleCount; index++) {
      Vehicle vehicle = shop.shop.vehicles().get(index);
      Features features =
          new Features(
              VehicleKind.of(shop, index),
              vehicle.speeds(),
              vehicle.battery(),
              charging.firstCharge[index]);
      groups.computeIfAbsent(features, unused -> IntStream.builder()).add(index);
    }
    return groups.values().stream().map(group -> group.build().toArray()).toArray(int[][]::new);
  }
}
