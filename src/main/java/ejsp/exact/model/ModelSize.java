package ejsp.exact.model;

import ejsp.bounds.Ways;
import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.Times;
import ejsp.shop.Availability;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.Locale;

/** The size of a shop's models, which is about the number of their ordering variables. */
public final class ModelSize {
  private static final long LARGEST_TINY = 1500;
  private static final long SMALL_BELOW = 8000;
  private static final long HEAP_BYTES_EACH = 1500;

  /** The most pairs of a time and a price in a model. Each takes two variables and three rows. */
  private static final long MOST_PRICED_TIMES = 60_000;

  /** Each pair of trips also hands on a battery's charge, and the search takes far more memory. */
  private static final long WEIGHT_OF_BATTERIES = 4;

  private ModelSize() {}

  /** Takes one pass over the tasks, so that a refusal is quick. */
  public static long of(CompiledShop shop) {
    long[] operations = new long[shop.machineCount];
    Arrays.stream(shop.choices).flatMapToInt(Arrays::stream).forEach(k -> operations[k]++);
    return Arrays.stream(operations).map(count -> count * count).sum()
        + ofFleet(shop) * (shop.charging == null ? 1 : WEIGHT_OF_BATTERIES)
        + ofClosedTime(shop);
  }

  /** Up to about twenty trips, a proof of makespan mostly takes less than a second. */
  public static boolean isTiny(CompiledShop shop) {
    return of(shop) <= LARGEST_TINY;
  }

  /** Up to about six jobs on six machines with a few vehicles, CP-SAT mostly ends with a proof. */
  public static boolean isSmall(CompiledShop shop) {
    return of(shop) < SMALL_BELOW;
  }

  /** How many prices a model can hold. Each is set against both ends of each draw of power. */
  static long mostPrices(CompiledShop shop) {
    long operations = Arrays.stream(shop.choices).mapToLong(each -> each.length).sum();
    long draws = 2 * operations + 3L * new Ways(shop).trips.length + shop.ready.length;
    long room = Math.min(MOST_PRICED_TIMES, Runtime.getRuntime().maxMemory() / HEAP_BYTES_EACH / 4);
    return room / (2 * draws);
  }

  /** A stretch of time takes two variables at each end of an operation, and one for each leg. */
  private static long ofClosedTime(CompiledShop shop) {
    if (!Times.hasClosedTime(shop)) {
      return 0;
    }
    long[] stretches =
        shop.shop.machines().stream()
            .mapToLong(
                machine ->
                    stretches(shop, machine.availability())
                        + (machine.availability().calendar() == null
                            ? 0
                            : ClosedTicks.MOST_UNROLLED))
            .toArray();
    long ofMachines =
        Arrays.stream(shop.choices)
            .flatMapToInt(Arrays::stream)
            .mapToLong(machine -> stretches[machine])
            .sum();
    long ofVehicles =
        shop.shop.vehicles().stream()
            .map(Vehicle::availability)
            .distinct()
            .mapToLong(each -> stretches(shop, each))
            .sum();
    return 4 * ofMachines + 2 * ofVehicles * (shop.taskCount - shop.operationCount);
  }

  private static long stretches(CompiledShop shop, Availability availability) {
    return (long) availability.breaks().size()
        + availability.outages().size()
        + shop.shop.calendarOf(availability).map(each -> each.open().size()).orElse(0);
  }

  /**
   * Counts the pairs of trips, and for each further leg of a trip and each charger before it, its
   * parking places and speeds.
   */
  private static long ofFleet(CompiledShop shop) {
    Ways ways = new Ways(shop);
    long targets = 0;
    long furtherLegs = 0;
    for (int trip : ways.trips) {
      targets += ways.targets(trip).length;
      furtherLegs += (long) ways.origins(trip).length * ways.targets(trip).length - 1;
    }
    if (shop.charging != null) {
      furtherLegs += (long) ways.trips.length * shop.charging.chargerCount();
    }
    long speeds = Arrays.stream(shop.vehicleLevels).mapToLong(Levels::count).sum();
    return ways.trips.length * (targets + shop.distance.length) * (4 + shop.vehicleCount) / 4
        + furtherLegs * ways.parkingPlaces().length * speeds;
  }

  /** The formulation's limit, or less if the heap would not hold such a model. */
  private static long limit(Formulation formulation) {
    return Math.min(formulation.largestSize(), Runtime.getRuntime().maxMemory() / HEAP_BYTES_EACH);
  }

  static boolean fits(CompiledShop shop, Formulation formulation) {
    return of(shop) <= limit(formulation);
  }

  /** Refuses a shop that does not fit. */
  static void require(CompiledShop shop, Formulation formulation) {
    if (!fits(shop, formulation)) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "the shop '%s' is too large for the %s model: its size is %,d and the limit %,d%s; use 'ejsp solve', which also gives a bound",
              shop.shop.name(),
              formulation.name(),
              of(shop),
              limit(formulation),
              limit(formulation) < formulation.largestSize() ? " with this much memory" : ""));
    }
  }
}
