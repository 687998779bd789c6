package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Where each transport may start and end, given the machines that its job may choose. The arrays
 * are shared, so callers must not write to them.
 */
public final class Ways {
  /** The two ends of a transport. */
  public record LoadedLeg(int origin, int target) {
    /** False if the job stays where it is. */
    public boolean isTrip() {
      return origin != target;
    }
  }

  /** The transports that need a trip with some choice of machines. */
  public final int[] trips;

  private final CompiledShop shop;

  /** By transport: its possible places, sorted. */
  private final int[][] origins;

  private final int[][] targets;

  /** The places where vehicles stand at first, sorted. */
  private final int[] vehicleStarts;

  public Ways(CompiledShop shop) {
    this.shop = shop;
    vehicleStarts = Arrays.stream(shop.vehicleStart).sorted().distinct().toArray();
    origins = new int[shop.taskCount][];
    targets = new int[shop.taskCount][];
    for (int job = 0; job < shop.jobCount; job++) {
      int last = shop.lastTask(job);
      origins[shop.firstTask[job]] = new int[] {shop.jobStart[job]};
      for (int operation = shop.firstTask[job] + 1; operation < last; operation += 2) {
        targets[operation - 1] = places(operation);
        origins[operation + 1] = targets[operation - 1];
      }
      targets[last] = shop.sink < 0 ? new int[0] : new int[] {shop.sink};
    }
    trips =
        IntStream.range(0, shop.taskCount)
            .filter(task -> !shop.isOperation[task] && mayNeedTrip(task))
            .toArray();
  }

  public int[] origins(int transport) {
    return origins[transport];
  }

  /** Empty for a job's last transport in a shop without a sink. */
  public int[] targets(int transport) {
    return targets[transport];
  }

  /** Every pair of an origin and a target, including those where the job stays in place. */
  public List<LoadedLeg> pairs(int trip) {
    List<LoadedLeg> pairs = new ArrayList<>();
    for (int origin : origins[trip]) {
      Arrays.stream(targets[trip]).forEach(target -> pairs.add(new LoadedLeg(origin, target)));
    }
    return pairs;
  }

  /** The loaded legs that the trip may have. */
  public List<LoadedLeg> legs(int trip) {
    return pairs(trip).stream().filter(LoadedLeg::isTrip).toList();
  }

  /** Whether no choice of machines moves an end of the transport. */
  public boolean isSettled(int transport) {
    return origins[transport].length == 1 && targets[transport].length == 1;
  }

  /** Whether some choice of machines leaves the job where it is, and so spares the trip. */
  public boolean isOptional(int trip) {
    return Arrays.stream(origins[trip])
        .anyMatch(origin -> Arrays.binarySearch(targets[trip], origin) >= 0);
  }

  public double distance(LoadedLeg leg) {
    return leg.isTrip() ? shop.distance[leg.origin][leg.target] : 0;
  }

  /** The shortest loaded leg that the trip may have. It is 0 if the trip can be spared. */
  double leastDistance(int trip) {
    return pairs(trip).stream().mapToDouble(this::distance).min().orElseThrow();
  }

  /** The least distance from a drop-off to the next pickup. A charger may be a shortcut. */
  double emptyDistance(int from, int to) {
    return shop.charging == null
        ? shop.distance[from][to]
        : shop.charging.shortestEmptyWay(from, to);
  }

  /** The places from which an empty leg can start. */
  public int[] parkingPlaces() {
    return IntStream.concat(
            IntStream.of(vehicleStarts),
            Arrays.stream(trips).flatMap(trip -> Arrays.stream(targets[trip])))
        .distinct()
        .toArray();
  }

  /** The places where a vehicle may be after this trip, or at the start if the trip is -1. */
  public int[] parkingPlacesAfter(int trip) {
    return trip < 0 ? vehicleStarts : targets[trip];
  }

  private int[] places(int operation) {
    return Arrays.stream(shop.choices[operation])
        .map(machine -> shop.location[machine])
        .sorted()
        .distinct()
        .toArray();
  }

  private boolean mayNeedTrip(int transport) {
    return isSettled(transport)
        ? origins[transport][0] != targets[transport][0]
        : targets[transport].length > 0;
  }
}
