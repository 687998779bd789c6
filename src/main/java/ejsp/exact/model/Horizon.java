package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A time by which every plan of a scope is complete, if no task waits longer than can pay. */
final class Horizon {
  /** The longest preparation and the longest work that a resource may get. */
  private record Longest(int resource, double preparation, double work) {}

  /** Periods without a common multiple give far more, and shifts cannot be counted out there. */
  private static final double LONGEST_PAUSE = 1e9;

  private final Scope scope;
  private final Routes routes;
  private final CompiledShop shop;
  private final Patience patience;

  /** The places of the chargers, and those from which an empty leg can start. */
  private final int[] chargers;

  private final int[] parkingPlaces;
  private final double longestCharge;

  private Horizon(Scope scope) {
    this.scope = scope;
    routes = scope.routes;
    shop = scope.shop;
    patience = Patience.of(scope);
    chargers = shop.charging == null ? new int[0] : shop.charging.location;
    parkingPlaces =
        IntStream.concat(IntStream.of(routes.ways.parkingPlaces()), IntStream.of(chargers))
            .toArray();
    longestCharge = Drain.longestCharge(routes);
  }

  static double of(Scope scope) {
    Horizon horizon = new Horizon(scope);
    if (horizon.patience.pause() > LONGEST_PAUSE) {
      return Double.POSITIVE_INFINITY;
    }
    double start = horizon.start();
    return Times.hasClosedTime(scope.shop)
        ? horizon.throughClosedTime(start)
        : horizon.inARow(start) + horizon.steps() * horizon.patience.pause();
  }

  private double start() {
    double[] ready = shop.charging == null ? new double[0] : shop.charging.ready;
    return DoubleStream.concat(Times.starts(shop), Arrays.stream(ready))
        .reduce(patience.from(), Math::max);
  }

  /**
   * The tasks and the charges. Where the shop may rest between their two parts, each counts twice.
   */
  private int steps() {
    int steps = routes.tasks.length + (chargers.length == 0 ? 0 : routes.trips.length);
    return patience.pause() == 0 ? steps : 2 * steps;
  }

  /** The length of all tasks in a row, each at its longest. */
  private double inARow(double start) {
    double slowest = scope.gears().stream().mapToDouble(Scope.Gear::speed).min().orElse(1);
    double handling = scope.gears().stream().mapToDouble(Scope.Gear::handling).max().orElse(0);
    double total = start;
    for (int task : routes.tasks) {
      if (shop.isOperation[task]) {
        total += highest(shop.choices[task], machine -> longestSetup(task, machine));
        total += highest(shop.choices[task], machine -> longestWork(task, machine));
        total += shop.lag[task];
      } else {
        total += longestDrive(task) / slowest + handling + longestCharge;
      }
    }
    return total;
  }

  /**
   * With closed time the order matters. But if a plan's first tasks are over by some time, then the
   * next ends no later than the longest task of any resource would from there.
   */
  private double throughClosedTime(double start) {
    List<Longest> tasks =
        Stream.concat(
                IntStream.range(0, shop.machineCount).mapToObj(this::longestOperation),
                scope.gears().stream().filter(this::canLoad).map(this::longestTrip))
            .toList();
    double lag = Arrays.stream(shop.lag).reduce(longestCharge, Math::max);
    double end = start;
    for (int done = 0; done < steps(); done++) {
      double free = end + patience.pause();
      for (Longest task : tasks) {
        end =
            Math.max(
                end, shop.timing.end(task.resource, free, free, task.preparation, task.work) + lag);
      }
    }
    return end;
  }

  private Longest longestOperation(int machine) {
    int[] tasks = routes.operations[machine];
    return new Longest(
        machine,
        highest(tasks, task -> longestSetup(task, machine)),
        highest(tasks, task -> longestWork(task, machine)));
  }

  /** Leaves out the legs that are too long for the vehicle's shifts. */
  private Longest longestTrip(Scope.Gear gear) {
    int vehicle = resource(gear);
    double empty =
        IntStream.concat(
                Arrays.stream(chargers),
                Arrays.stream(routes.trips)
                    .flatMap(trip -> Arrays.stream(routes.ways.origins(trip))))
            .distinct()
            .boxed()
            .flatMapToDouble(
                origin ->
                    Arrays.stream(parkingPlaces)
                        .mapToDouble(place -> shop.distance[place][origin] / gear.speed()))
            .filter(time -> shop.timing.canDrive(vehicle, time, 0))
            .max()
            .orElse(0);
    double loaded =
        Arrays.stream(routes.trips)
            .boxed()
            .flatMap(trip -> routes.ways.legs(trip).stream())
            .mapToDouble(leg -> routes.ways.distance(leg) / gear.speed())
            .filter(time -> shop.timing.canDrive(vehicle, 0, time))
            .max()
            .orElse(0);
    return new Longest(vehicle, empty, loaded);
  }

  private boolean canLoad(Scope.Gear gear) {
    return shop.timing.canDrive(resource(gear), 0, 0);
  }

  private int resource(Scope.Gear gear) {
    return shop.machineCount + scope.kinds[gear.kind()][0];
  }

  private double longestSetup(int operation, int machine) {
    return routes.setups(operation, machine).max().orElseThrow();
  }

  private double longestWork(int operation, int machine) {
    return routes.work(operation, machine, scope.machineLevels(machine)[0]);
  }

  private double longestDrive(int trip) {
    double toCharger =
        highest(
            chargers, charger -> highest(parkingPlaces, place -> shop.distance[place][charger]));
    return toCharger
        + highest(
            routes.ways.origins(trip),
            origin ->
                highest(parkingPlaces, place -> shop.distance[place][origin])
                    + highest(routes.ways.targets(trip), target -> shop.distance[origin][target]));
  }

  private static double highest(int[] options, IntToDoubleFunction value) {
    return Arrays.stream(options).mapToDouble(value).max().orElse(0);
  }
}
