package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.OpenHours;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time of all machines and of the fleet, for rent. No schedule uses a moment of a resource
 * twice, so its jobs pay no more than {@link #total}, whatever the prices are.
 */
final class Market {
  /**
   * A task's use of a resource, between two offsets from the reading at its start.
   *
   * @param from negative for a setup that may be done ahead
   */
  record Use(Rents rents, double from, double to) {}

  /** By machine, and last for the fleet. Null stands for the wall clock. */
  final @Nullable OpenHours[] clocks;

  private final Routes routes;
  private final CompiledShop shop;
  private final List<Rents> machines;

  /** The fleet is rented out once for each of its {@link Detours}. */
  private final List<Rents> fleet;

  private final List<double[]> offsets;
  private final List<Rents> all;

  /** Machines cost nothing at first. No plan of interest ends after the end. */
  Market(Routes routes, double end, int stretches, double fleetPrice) {
    this.routes = routes;
    shop = routes.shop;
    machines =
        Stream.generate(() -> new Rents(1, stretches, time -> 0)).limit(shop.machineCount).toList();
    // A longer leg counts as that long, so that a huge one cannot drown the others in rounding.
    offsets =
        routes.trips.length == 0
            ? List.of()
            : Detours.of(routes, leg -> Math.min(leg, end - shop.now));
    // The shop fills early and empties late, so the price starts out passing from one to the other.
    fleet =
        Stream.<DoubleUnaryOperator>of(time -> fleetPrice * (1 - time), time -> fleetPrice * time)
            .limit(offsets.size())
            .map(price -> new Rents(shop.vehicleCount, stretches, price))
            .toList();
    all = Stream.concat(machines.stream(), fleet.stream()).toList();
    clocks = Arrays.copyOf(OpenHours.byResource(shop.shop), shop.machineCount + 1);
    // Vehicles with different shifts have no common clock, and count as always open.
    if (shop.shop.vehicles().stream().map(Vehicle::availability).distinct().count() != 1) {
      clocks[shop.machineCount] = null;
    }
  }

  /** The open time of a machine or of the fleet from the shop's now until a time. */
  double reading(int clock, double time) {
    OpenHours hours = clocks[clock];
    return hours == null ? time - shop.now : hours.between(shop.now, time);
  }

  /**
   * Spreads the prices over the time in which each resource is of use to plans that end by then.
   */
  void span(double end) {
    for (int machine = 0; machine < shop.machineCount; machine++) {
      double from = Math.min(end, routes.leastHead(machine));
      double to = Math.max(from, end - routes.leastTail(machine));
      machines.get(machine).span(reading(machine, from), reading(machine, to));
    }
    for (int index = 0; index < fleet.size(); index++) {
      double[] offset = offsets.get(index);
      double first =
          Arrays.stream(shop.vehicleStart).mapToDouble(p -> offset[p]).min().orElseThrow();
      double last = Arrays.stream(offsets.get(offsets.size() - 1)).max().orElseThrow();
      fleet.get(index).span(first, reading(shop.machineCount, end) + last);
    }
  }

  Use[] usesOf(int operation, int machine) {
    double ahead = routes.ahead(operation, machine);
    return new Use[] {
      new Use(machines.get(machine), -ahead, routes.least(operation, machine) - ahead)
    };
  }

  Use[] usesOf(Ways.LoadedLeg leg) {
    return IntStream.range(0, leg.isTrip() ? fleet.size() : 0)
        .mapToObj(
            index ->
                new Use(
                    fleet.get(index),
                    offsets.get(index)[leg.origin()],
                    routes.least(leg) + offsets.get(index)[leg.target()]))
        .toArray(Use[]::new);
  }

  double total() {
    return all.stream().mapToDouble(Rents::total).sum();
  }

  /**
   * Raises the prices where more than this share of the time was booked, and lowers the others.
   *
   * @param gain by how much the bound would rise if no job changed its mind
   */
  void adjust(double load, double gain) {
    double squares = all.stream().mapToDouble(rents -> rents.steer(load)).sum();
    all.forEach(rents -> rents.move(squares > 0 ? gain / squares : 0));
  }

  List<double[]> prices() {
    return all.stream().map(Rents::prices).toList();
  }

  void restore(List<double[]> prices) {
    for (int index = 0; index < all.size(); index++) {
      all.get(index).restore(prices.get(index));
    }
  }
}
