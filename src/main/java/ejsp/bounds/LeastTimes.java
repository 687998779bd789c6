package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The times of each job if it had the shop to itself, at top speed and with the shortest setups.
 * They are shortest paths over its choices of machines, forwards from its release and backwards
 * from its end.
 */
final class LeastTimes {
  /** By task, and by position among an operation's machines. A transport has one entry. */
  final double[][] least;

  final double[][] head;
  final double[][] tail;

  /** By job: the earliest time at which it is complete. */
  final double[] end;

  private final CompiledShop shop;
  private final Ways ways;
  private final double fastest;

  /**
   * By place: the shortest path so far, at the origin and at the target of the current transport.
   */
  private final double[] atOrigin;

  private final double[] atTarget;

  LeastTimes(CompiledShop shop, Ways ways, int[][] operations) {
    this.shop = shop;
    this.ways = ways;
    fastest = Arrays.stream(shop.vehicleLevels).mapToDouble(v -> v.topSpeed()).max().orElse(1);
    least = table(shop);
    head = table(shop);
    tail = table(shop);
    end = new double[shop.jobCount];
    atOrigin = new double[shop.distance.length];
    atTarget = new double[shop.distance.length];
    for (int machine = 0; machine < shop.machineCount; machine++) {
      measureOperations(machine, operations[machine]);
    }
    for (int trip : ways.trips) {
      least[trip][0] =
          lowest(ways.origins(trip), from -> lowest(ways.targets(trip), to -> travel(from, to)));
    }
    for (int job = 0; job < shop.jobCount; job++) {
      measureHeads(job);
      measureTails(job);
    }
  }

  double travel(int origin, int target) {
    return origin == target ? 0 : shop.distance[origin][target] / fastest;
  }

  private void measureOperations(int machine, int[] operations) {
    int[] jobs = Arrays.stream(operations).map(task -> shop.jobOf[task]).distinct().toArray();
    int jobBefore = -1;
    double setup = 0;
    for (int task : operations) {
      int job = shop.jobOf[task];
      // Only a job that comes back to the machine can follow itself.
      setup =
          job == jobBefore
              ? Math.min(setup, shop.setupBetween(machine, job, job))
              : leastSetupAfterOthers(machine, jobs, job);
      least[task][Arrays.binarySearch(shop.choices[task], machine)] =
          setup + shop.baseTime[task][machine] / shop.machineLevels[machine].topSpeed();
      jobBefore = job;
    }
  }

  private double leastSetupAfterOthers(int machine, int[] jobs, int job) {
    double setup = shop.setupBetween(machine, shop.jobCount, job);
    for (int index = 0; index < jobs.length && setup > 0; index++) {
      if (jobs[index] != job) {
        setup = Math.min(setup, shop.setupBetween(machine, jobs[index], job));
      }
    }
    return setup;
  }

  private void measureHeads(int job) {
    int last = shop.lastTask(job);
    atOrigin[shop.source] = shop.release[job];
    for (int task = shop.firstTask[job] + 1; task < last; task += 2) {
      int[] origins = ways.origins(task - 1);
      head[task - 1][0] = lowest(origins, from -> atOrigin[from]);
      for (int to : ways.targets(task - 1)) {
        atTarget[to] = lowest(origins, from -> atOrigin[from] + travel(from, to));
      }
      pass(task, atTarget, head[task], atOrigin);
    }
    head[last][0] = lowest(ways.origins(last), from -> atOrigin[from]);
    end[job] = lowest(ways.origins(last), from -> atOrigin[from] + toSink(from));
  }

  private void measureTails(int job) {
    int last = shop.lastTask(job);
    Arrays.stream(ways.origins(last)).forEach(from -> atOrigin[from] = toSink(from));
    for (int task = last - 1; task > shop.firstTask[job]; task -= 2) {
      pass(task, atOrigin, tail[task], atTarget);
      int[] targets = ways.targets(task - 1);
      tail[task - 1][0] = lowest(targets, to -> atTarget[to]);
      for (int from : ways.origins(task - 1)) {
        atOrigin[from] = lowest(targets, to -> travel(from, to) + atTarget[to]);
      }
    }
  }

  /**
   * Extends the shortest paths, which are by place, through an operation. Stores in {@code reached}
   * how long each is on arrival at each of the operation's machines.
   */
  private void pass(int operation, double[] before, double[] reached, double[] after) {
    Arrays.stream(ways.targets(operation - 1))
        .forEach(place -> after[place] = Double.POSITIVE_INFINITY);
    for (int index = 0; index < reached.length; index++) {
      int place = shop.location[shop.choices[operation][index]];
      reached[index] = before[place];
      after[place] = Math.min(after[place], before[place] + least[operation][index]);
    }
  }

  private double toSink(int place) {
    return shop.sink < 0 ? 0 : travel(place, shop.sink);
  }

  private static double lowest(int[] places, IntToDoubleFunction value) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int place : places) {
      lowest = Math.min(lowest, value.applyAsDouble(place));
    }
    return lowest;
  }

  private static double[][] table(CompiledShop shop) {
    return Arrays.stream(shop.choices)
        .map(machines -> new double[Math.max(1, machines.length)])
        .toArray(double[][]::new);
  }
}
