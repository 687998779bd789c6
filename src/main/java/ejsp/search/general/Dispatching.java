package ejsp.search.general;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Builds a plan at top speeds by a priority rule. Next comes the operation that can start its work
 * first, setup and travel included, after a head start by its job's {@link Priority}. It takes the
 * machine on which it ends soonest, with its own time counted twice, since others wait for that
 * too.
 */
public final class Dispatching {
  private final CompiledShop shop;
  private final ShopFloor floor;
  private final boolean usesVehicles;

  /** By task, as in a plan. */
  private final int[] resources;

  private final int[] nextTrip;
  private final double[] workLeft;

  /** The vehicle that is free first, by which jobs are ranked. */
  private int firstFree;

  private Dispatching(CompiledShop shop, boolean usesVehicles) {
    this.shop = shop;
    this.usesVehicles = usesVehicles && shop.vehicleCount > 0;
    floor = new ShopFloor(shop);
    resources = shop.firstChoices();
    nextTrip = Arrays.copyOf(shop.firstTask, shop.jobCount);
    workLeft = new double[shop.jobCount];
    IntStream.range(0, shop.taskCount)
        .filter(task -> shop.isOperation[task])
        .forEach(task -> workLeft[shop.jobOf[task]] += leastWork(task));
  }

  /** Prefers jobs with much left to do, which keeps the makespan short. */
  public static Plan byWorkLeft(CompiledShop shop) {
    return new Dispatching(shop, true).run(workLeftFirst(shop));
  }

  /** The same as if a vehicle were always at hand. Every trip goes to vehicle 0 in the plan. */
  public static Plan forMachinesAlone(CompiledShop shop) {
    return new Dispatching(shop, false).run(workLeftFirst(shop));
  }

  /** Prefers urgent jobs, by one of many rules. Try several seeds, and take the best plan. */
  public static Plan byDueTimes(CompiledShop shop, long seed) {
    return byDueTimes(shop, new SplittableRandom(seed)::nextDouble);
  }

  /** The same by the rule whose parameters are all in the middle of their ranges. */
  public static Plan byDueTimes(CompiledShop shop) {
    return byDueTimes(shop, () -> 0.5);
  }

  /**
   * A plan for the machines alone in which only so many jobs are under way at a time, taken up in
   * the order of their due times or releases. Its cost does not grow with the square of the jobs.
   */
  public static Plan fewAtATime(CompiledShop shop, boolean heedsDueTimes, int mostOpen) {
    Dispatching dispatching = new Dispatching(shop, false);
    double[] needed =
        shop.jobs.stream()
            .mapToDouble(
                job ->
                    heedsDueTimes
                        ? Math.max(
                            job.release(), Objects.requireNonNullElse(job.due(), Double.MAX_VALUE))
                        : job.release())
            .toArray();
    Priority priority = heedsDueTimes ? dispatching.duePriority(() -> 0.5) : workLeftFirst(shop);
    return dispatching.run(priority, Ranking.ascending(needed), mostOpen);
  }

  private static Plan byDueTimes(CompiledShop shop, DoubleSupplier draw) {
    Dispatching dispatching = new Dispatching(shop, true);
    return dispatching.run(dispatching.duePriority(draw));
  }

  private Priority duePriority(DoubleSupplier draw) {
    double typicalWork = Arrays.stream(workLeft).sum() / Math.max(1, shop.operationCount);
    return new DuePriority(shop.jobs, typicalWork, draw);
  }

  /** The most evaluations that one plan takes: each job is ranked at each operation. */
  public static long evaluations(CompiledShop shop) {
    return (long) shop.operationCount * shop.jobCount;
  }

  /** A typical job with all its work ahead gets a head start of one typical operation. */
  private static Priority workLeftFirst(CompiledShop shop) {
    double share = (double) shop.jobCount / shop.operationCount;
    return (job, start, workLeft) -> share * workLeft;
  }

  private Plan run(Priority priority) {
    return run(priority, IntStream.range(0, shop.jobCount).toArray(), shop.jobCount);
  }

  /** Each job that is done lets the next of {@code jobs} in. */
  private Plan run(Priority priority, int[] jobs, int mostOpen) {
    int[] order = new int[shop.taskCount];
    int count = 0;
    int admitted = mostOpen;
    for (int job : jobs) {
      if (shop.operationsOf(job) == 0) {
        order[count++] = carry(job);
        admitted++;
      }
    }
    while (count < order.length) {
      int job = mostUrgent(priority, jobs, Math.min(admitted, jobs.length));
      order[count++] = carry(job);
      order[count++] = process(job);
      if (nextTrip[job] == shop.lastTask(job)) {
        order[count++] = carry(job);
        admitted++;
      }
    }
    return new Plan(order, resources, shop.topLevels(resources));
  }

  private int mostUrgent(Priority priority, int[] jobs, int admitted) {
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int index = 0; index < admitted; index++) {
      int job = jobs[index];
      if (nextTrip[job] < shop.lastTask(job)) {
        chooseMachine(job);
        double start = start(job);
        double rank = start - priority.headStart(job, start, workLeft[job]);
        if (best < 0 || rank < lowest) {
          best = job;
          lowest = rank;
        }
      }
    }
    return best;
  }

  private void chooseMachine(int job) {
    int operation = nextTrip[job] + 1;
    if (shop.choices[operation].length == 1) {
      return;
    }
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int machine : shop.choices[operation]) {
      resources[operation] = machine;
      double rank = start(job) + 2 * work(operation, machine) + loadedLeg(operation - 1, firstFree);
      if (rank < lowest) {
        best = machine;
        lowest = rank;
      }
    }
    resources[operation] = best;
  }

  private double start(int job) {
    int trip = nextTrip[job];
    return floor.startOn(resources[trip + 1], trip + 1, arrival(trip, firstFree));
  }

  private double arrival(int trip, int vehicle) {
    int job = shop.jobOf[trip];
    return usesVehicles && shop.needsTrip(trip, resources)
        ? Math.min(
            Objectives.NO_SCHEDULE,
            floor.dropoffBy(
                vehicle,
                job,
                shop.origin(trip, resources),
                shop.target(trip, resources),
                top(vehicle)))
        : floor.ready(job) + loadedLeg(trip, vehicle);
  }

  private double loadedLeg(int trip, int vehicle) {
    return shop.needsTrip(trip, resources)
        ? shop.distance[shop.origin(trip, resources)][shop.target(trip, resources)]
            / shop.vehicleLevels[vehicle].topSpeed()
        : 0;
  }

  /** Makes the job's next trip, and returns it. */
  private int carry(int job) {
    int trip = nextTrip[job];
    if (usesVehicles) {
      resources[trip] = bestVehicle(trip);
      floor.advance(trip, resources, top(resources[trip]));
      firstFree = floor.firstFreeVehicle();
    } else {
      floor.travel(job, loadedLeg(trip, 0));
    }
    return trip;
  }

  /** Of those that arrive soonest, the one that is free last, which keeps the others for later. */
  private int bestVehicle(int trip) {
    int best = 0;
    for (int vehicle = 1; vehicle < shop.vehicleCount; vehicle++) {
      double gain = arrival(trip, best) - arrival(trip, vehicle);
      if (gain > 0
          || (gain == 0
              && floor.free(shop.machineCount + vehicle) > floor.free(shop.machineCount + best))) {
        best = vehicle;
      }
    }
    return best;
  }

  /** Runs the job's next operation, and returns it. */
  private int process(int job) {
    int operation = nextTrip[job] + 1;
    floor.advance(operation, resources, shop.machineLevels[resources[operation]].top());
    workLeft[job] -= leastWork(operation);
    nextTrip[job] += 2;
    return operation;
  }

  private int top(int vehicle) {
    return shop.vehicleLevels[vehicle].top();
  }

  private double leastWork(int operation) {
    return Arrays.stream(shop.choices[operation])
        .mapToDouble(machine -> work(operation, machine))
        .min()
        .orElseThrow();
  }

  private double work(int operation, int machine) {
    return shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed();
  }
}
