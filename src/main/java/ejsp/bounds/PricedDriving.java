package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The fleet's least distance where machines, and so the ends of trips, are still to be chosen: a
 * Lagrangian relaxation of the matching in {@link FleetBound}.
 *
 * <p>A job pays a price for each pickup, and the vehicle that comes for it earns that price. In a
 * schedule the two cancel. If each job takes its cheapest route and each freed vehicle its cheapest
 * empty leg, the total is no higher than a schedule's, so any prices give a bound. Each round
 * raises the prices where more jobs wait than vehicles come.
 */
final class PricedDriving {
  private static final int MOST_ROUNDS = 300;
  private static final double MOST_LOOKS_AT_A_LEG = 2e7;

  /** The last round changes prices by this share of the first round's step, the mean distance. */
  private static final double LAST_STEP = 0.001;

  private final CompiledShop shop;
  private final Ways ways;
  private final double[][] emptyLegs;
  private final int[] parkingPlaces;
  private final double firstStep;

  /** The places of pickups, and last the column for the end of a tour. */
  private final int[] columns;

  /** By column: the price of a pickup there, and by how many the pickups exceed the vehicles. */
  private final double[] price;

  private final double[] shortage;

  /** By parking place: the column that a vehicle goes to, and what that costs it. */
  private final int[] goesTo;

  private final double[] onward;

  /** By transport and position among its targets: the position of the best origin. */
  private final int[][] cameFrom;

  PricedDriving(Routes routes, double[][] emptyLegs) {
    this.emptyLegs = emptyLegs;
    shop = routes.shop;
    ways = routes.ways;
    parkingPlaces = ways.parkingPlaces();
    firstStep = meanDistance(routes);
    IntStream origins = Arrays.stream(ways.trips).flatMap(t -> Arrays.stream(ways.origins(t)));
    columns = IntStream.concat(origins.distinct(), IntStream.of(emptyLegs.length)).toArray();
    price = new double[emptyLegs.length + 1];
    shortage = new double[price.length];
    goesTo = new int[emptyLegs.length];
    onward = new double[emptyLegs.length];
    cameFrom = new int[shop.taskCount][];
    Arrays.setAll(
        cameFrom, task -> new int[shop.isOperation[task] ? 0 : ways.targets(task).length]);
  }

  double least() {
    int rounds = (int) Math.min(MOST_ROUNDS, Math.ceil(MOST_LOOKS_AT_A_LEG / looksPerRound()));
    double best = 0;
    for (int round = 0; round < rounds; round++) {
      best = Math.max(best, cost());
      double step = firstStep * Math.pow(LAST_STEP, (double) round / rounds);
      double norm = Math.sqrt(Arrays.stream(shortage).map(count -> count * count).sum());
      Arrays.setAll(price, column -> price[column] + step * shortage[column] / Math.max(1, norm));
    }
    return best;
  }

  /** Leaves out the ways that stand for "never", or prices would dwarf the distances that count. */
  private static double meanDistance(Routes routes) {
    double fastest =
        Arrays.stream(routes.shop.vehicleLevels).mapToDouble(Levels::topSpeed).max().orElseThrow();
    double longest = Leap.toNever(routes).map(Leap::ordinary).orElse(Double.POSITIVE_INFINITY);
    return Arrays.stream(routes.shop.distance)
        .flatMapToDouble(Arrays::stream)
        .filter(distance -> distance / fastest <= longest)
        .average()
        .orElse(0);
  }

  private double looksPerRound() {
    return (double) parkingPlaces.length * columns.length
        + shop.taskCount
        + Arrays.stream(ways.trips)
            .mapToDouble(trip -> ways.origins(trip).length * ways.targets(trip).length)
            .sum();
  }

  /** The bound at the current prices. Also counts the shortages. */
  private double cost() {
    Arrays.stream(parkingPlaces).forEach(this::chooseEmptyLeg);
    Arrays.fill(shortage, 0);
    int end = emptyLegs.length;
    shortage[end] += shop.vehicleCount;
    double cost = 0;
    for (int place : shop.vehicleStart) {
      shortage[goesTo[place]]--;
      cost += onward[place] + price[end];
    }
    for (int job = 0; job < shop.jobCount; job++) {
      cost += cheapestRoute(job);
    }
    return cost;
  }

  private void chooseEmptyLeg(int place) {
    onward[place] = Double.POSITIVE_INFINITY;
    for (int column : columns) {
      if (emptyLegs[place][column] - price[column] < onward[place]) {
        onward[place] = emptyLegs[place][column] - price[column];
        goesTo[place] = column;
      }
    }
  }

  private double cheapestRoute(int job) {
    int last = shop.lastTask(job) - (shop.sink < 0 ? 2 : 0);
    double[] cost = {0};
    for (int transport = shop.firstTask[job]; transport <= last; transport += 2) {
      cost = extend(transport, cost);
    }
    int best = 0;
    for (int index = 1; index < cost.length; index++) {
      best = cost[index] < cost[best] ? index : best;
    }
    countShortages(job, last, best);
    return cost[best];
  }

  /** Takes the cost of reaching each origin, and returns the cost of reaching each target. */
  private double[] extend(int transport, double[] before) {
    int[] origins = ways.origins(transport);
    int[] targets = ways.targets(transport);
    double[] after = new double[targets.length];
    Arrays.fill(after, Double.POSITIVE_INFINITY);
    for (int to = 0; to < targets.length; to++) {
      for (int from = 0; from < origins.length; from++) {
        double cost = before[from] + legCost(origins[from], targets[to]);
        if (cost < after[to]) {
          after[to] = cost;
          cameFrom[transport][to] = from;
        }
      }
    }
    return after;
  }

  private double legCost(int origin, int target) {
    return origin == target ? 0 : price[origin] + shop.distance[origin][target] + onward[target];
  }

  private void countShortages(int job, int last, int lastTarget) {
    int to = lastTarget;
    for (int transport = last; transport >= shop.firstTask[job]; transport -= 2) {
      int target = ways.targets(transport)[to];
      to = cameFrom[transport][to];
      int origin = ways.origins(transport)[to];
      if (origin != target) {
        shortage[origin]++;
        shortage[goesTo[target]]--;
      }
    }
  }
}
