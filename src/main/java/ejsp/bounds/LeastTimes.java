package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The times of each job if it had the shop to itself, at top speed and with the shortest setups.
 * They are shortest paths over its choices of machines, forwards from its release and backwards
 * from its end. Only the way forwards knows the time of day, and so waits for closed resources.
 */
final class LeastTimes {
  /** By task, and by position among an operation's machines. A transport has one entry. */
  final double[][] least;

  /** When the job is there. */
  final double[][] arrival;

  final double[][] tail;

  /** By job: the earliest time at which it is complete. */
  final double[] end;

  final Travel travel;

  /** The part of {@link #least} that is a setup. */
  final double[][] setup;

  private final CompiledShop shop;
  private final Ways ways;
  private final boolean closes;

  /**
   * By place: the shortest path so far, at the origin and at the target of the current transport.
   */
  private final double[] atOrigin;

  private final double[] atTarget;

  LeastTimes(CompiledShop shop, Ways ways, int[][] operations) {
    this.shop = shop;
    this.ways = ways;
    closes = Times.hasClosedTime(shop);
    travel = new Travel(shop);
    least = table(shop);
    setup = table(shop);
    arrival = table(shop);
    tail = table(shop);
    end = new double[shop.jobCount];
    atOrigin = new double[shop.distance.length];
    atTarget = new double[shop.distance.length];
    for (int machine = 0; machine < shop.machineCount; machine++) {
      measureOperations(machine, operations[machine]);
    }
    for (int trip : ways.trips) {
      least[trip][0] =
          lowest(
              ways.origins(trip), from -> lowest(ways.targets(trip), to -> travel.least(from, to)));
    }
    for (int job = 0; job < shop.jobCount; job++) {
      measureArrivals(job);
      measureTails(job);
    }
  }

  /** The part of a task's least time that may pass before its job is there. */
  double ahead(int task, int index) {
    return shop.isOperation[task]
            && shop.shop.machines().get(shop.choices[task][index]).setupAhead()
        ? setup[task][index]
        : 0;
  }

  /** The earliest start of a task of its least length that does not wait once it has begun. */
  double head(int task, int index) {
    double free = shop.isOperation[task] ? shop.ready[shop.choices[task][index]] : 0;
    return Math.max(free, arrival[task][index] - ahead(task, index));
  }

  /** The least time from the job's arrival to the task's end. */
  double stay(int task, int index) {
    return ahead(task, index) == 0 ? least[task][index] : work(task, shop.choices[task][index]);
  }

  private double work(int operation, int machine) {
    return shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed();
  }

  private void measureOperations(int machine, int[] operations) {
    int[] jobsOfFamily = new int[shop.familyCount];
    Arrays.stream(operations)
        .map(task -> shop.jobOf[task])
        .distinct()
        .forEach(job -> jobsOfFamily[shop.family[job]]++);
    int[] families =
        IntStream.range(0, shop.familyCount).filter(family -> jobsOfFamily[family] > 0).toArray();
    int jobBefore = -1;
    double shortest = 0;
    for (int task : operations) {
      int job = shop.jobOf[task];
      int family = shop.family[job];
      if (job != jobBefore) {
        shortest = leastSetupAfterOthers(machine, families, family);
      }
      // The diagonal needs another job of the family, or a job that comes back to the machine.
      if (job == jobBefore || jobsOfFamily[family] > 1) {
        shortest = Math.min(shortest, shop.setup[machine][family][family]);
      }
      int index = Arrays.binarySearch(shop.choices[task], machine);
      setup[task][index] = shortest;
      least[task][index] = shortest + work(task, machine);
      jobBefore = job;
    }
  }

  private double leastSetupAfterOthers(int machine, int[] families, int family) {
    double shortest = shop.setup[machine][shop.familyCount][family];
    for (int index = 0; index < families.length && shortest > 0; index++) {
      if (families[index] != family) {
        shortest = Math.min(shortest, shop.setup[machine][families[index]][family]);
      }
    }
    return shortest;
  }

  private void measureArrivals(int job) {
    int last = shop.lastTask(job);
    atOrigin[shop.jobStart[job]] = shop.release[job];
    for (int task = shop.firstTask[job] + 1; task < last; task += 2) {
      int operation = task;
      int[] origins = ways.origins(task - 1);
      arrival[task - 1][0] = lowest(origins, from -> atOrigin[from]);
      for (int to : ways.targets(task - 1)) {
        atTarget[to] = lowest(origins, from -> travel.arrival(atOrigin[from], from, to));
      }
      Arrays.setAll(arrival[task], index -> atTarget[place(operation, index)]);
      keepLowest(task, atOrigin, index -> earliestEnd(operation, index) + shop.lag[operation]);
    }
    arrival[last][0] = lowest(ways.origins(last), from -> atOrigin[from]);
    end[job] = lowest(ways.origins(last), from -> travel.arrival(atOrigin[from], from, goal(from)));
  }

  private double earliestEnd(int operation, int index) {
    int machine = shop.choices[operation][index];
    return closes
        ? shop.timing.operationEnd(
            machine,
            arrival[operation][index],
            shop.ready[machine],
            setup[operation][index],
            work(operation, machine))
        : head(operation, index) + least[operation][index];
  }

  private void measureTails(int job) {
    int last = shop.lastTask(job);
    Arrays.stream(ways.origins(last))
        .forEach(from -> atOrigin[from] = travel.least(from, goal(from)));
    for (int task = last - 1; task > shop.firstTask[job]; task -= 2) {
      int operation = task;
      Arrays.setAll(tail[task], index -> atOrigin[place(operation, index)] + shop.lag[operation]);
      keepLowest(task, atTarget, index -> tail[operation][index] + stay(operation, index));
      int[] targets = ways.targets(task - 1);
      tail[task - 1][0] = lowest(targets, to -> atTarget[to]);
      for (int from : ways.origins(task - 1)) {
        atOrigin[from] = lowest(targets, to -> travel.least(from, to) + atTarget[to]);
      }
    }
  }

  /** Stores for each place of an operation the shortest path through one of its machines there. */
  private void keepLowest(int operation, double[] byPlace, IntToDoubleFunction path) {
    Arrays.stream(ways.targets(operation - 1))
        .forEach(place -> byPlace[place] = Double.POSITIVE_INFINITY);
    for (int index = 0; index < shop.choices[operation].length; index++) {
      int place = place(operation, index);
      byPlace[place] = Math.min(byPlace[place], path.applyAsDouble(index));
    }
  }

  private int place(int operation, int index) {
    return shop.location[shop.choices[operation][index]];
  }

  /** Where a job goes from the place of its last operation. */
  private int goal(int place) {
    return shop.sink < 0 ? place : shop.sink;
  }

  private static double lowest(int[] options, IntToDoubleFunction value) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int option : options) {
      lowest = Math.min(lowest, value.applyAsDouble(option));
    }
    return lowest;
  }

  private static double[][] table(CompiledShop shop) {
    return Arrays.stream(shop.choices)
        .map(machines -> new double[Math.max(1, machines.length)])
        .toArray(double[][]::new);
  }
}
