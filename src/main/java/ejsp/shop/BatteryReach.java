package ejsp.shop;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a full battery goes, at the speed that takes least. Before a leg, the vehicle has to have
 * come from a charger or from where it starts.
 */
final class BatteryReach implements Reach {
  /** A vehicle, and the least energy that a unit of distance takes from its battery. */
  private record Range(String vehicle, double capacity, double perDistance) {
    double distance() {
      return perDistance == 0 ? Double.POSITIVE_INFINITY : capacity / perDistance;
    }
  }

  private final Layout layout;
  private final Range range;
  private final Units units;

  /** By place: the shortest way to it from where a battery can be full. */
  private final double[] approach;

  private BatteryReach(Layout layout, Range range, Units units, Stream<String> full) {
    this.layout = layout;
    this.range = range;
    this.units = units;
    approach = new double[layout.locations().size()];
    Arrays.fill(approach, Double.POSITIVE_INFINITY);
    full.forEach(place -> approach[layout.locations().indexOf(place)] = 0);
    spread();
  }

  /** That of the vehicle that gets furthest. Empty if one never runs out. */
  static Optional<Reach> of(References shop, Layout layout, State state, Units units) {
    List<Vehicle> vehicles = shop.vehicles();
    Stream<String> full =
        Stream.concat(
            shop.chargers().stream().map(Charger::location),
            vehicles.stream().map(each -> layout.orSource(state.of(each).location())));
    return vehicles.stream()
        .map(BatteryReach::rangeOf)
        .max(Comparator.comparingDouble(Range::distance))
        .filter(range -> Double.isFinite(range.distance()))
        .map(range -> new BatteryReach(layout, range, units, full));
  }

  @Override
  public double share(int from, int to, boolean loaded) {
    double distance = approach[from] + layout.distances().get(from, to);
    return distance == 0 ? 0 : distance / range.distance();
  }

  @Override
  public String complaint(int from, int to, boolean loaded) {
    return ("on a full battery: %s needs %s at its most frugal speed%s, but its battery holds %s;"
            + " give it a larger battery, or shorten the way")
        .formatted(
            range.vehicle,
            units.energyInWords(
                (approach[from] + layout.distances().get(from, to)) * range.perDistance),
            approach[from] > 0 ? ", with the way there from a charger or its start" : "",
            units.energyInWords(range.capacity));
  }

  /** Dijkstra's method, from all the places that are at 0. */
  private void spread() {
    boolean[] settled = new boolean[approach.length];
    for (int turn = 0; turn < approach.length; turn++) {
      int nearest = -1;
      for (int place = 0; place < approach.length; place++) {
        if (!settled[place] && (nearest < 0 || approach[place] < approach[nearest])) {
          nearest = place;
        }
      }
      settled[nearest] = true;
      for (int place = 0; place < approach.length; place++) {
        approach[place] =
            Math.min(approach[place], approach[nearest] + layout.distances().get(nearest, place));
      }
    }
  }

  private static Range rangeOf(Vehicle vehicle) {
    Battery battery = vehicle.battery();
    double least =
        vehicle.speeds().stream().mapToDouble(each -> each.power() / each.speed()).min().orElse(0);
    return battery == null
        ? new Range(vehicle.id(), 0, 0)
        : new Range(vehicle.id(), battery.capacity(), least);
  }
}
