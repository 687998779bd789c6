package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is certain about the tasks of a shop, whichever machines are chosen: where each may happen,
 * and the least time that passes before it (its head), in it, and after it (its tail). The arrays
 * are shared, so callers must not write to them.
 */
public final class Routes {
  public final CompiledShop shop;
  public final Ways ways;

  /**
   * The operations and the trips, in the order of their numbers. A trip that a choice of machines
   * makes unnecessary counts as a task of length 0 without a vehicle.
   */
  public final int[] tasks;

  /** The transports that a vehicle may have to make. */
  public final int[] trips;

  /** By machine: the operations that it can do. */
  public final int[][] operations;

  private final int[] previous;
  private final LeastTimes times;

  public Routes(CompiledShop shop) {
    this.shop = shop;
    ways = new Ways(shop);
    trips = ways.trips;
    tasks =
        IntStream.range(0, shop.taskCount)
            .filter(task -> shop.isOperation[task] || Arrays.binarySearch(trips, task) >= 0)
            .toArray();
    operations = operationsByMachine(shop);
    previous = new int[shop.taskCount];
    for (int index = 0; index < tasks.length; index++) {
      boolean sameJob = index > 0 && shop.jobOf[tasks[index - 1]] == shop.jobOf[tasks[index]];
      previous[tasks[index]] = sameJob ? tasks[index - 1] : -1;
    }
    times = new LeastTimes(shop, ways, operations);
  }

  /** Whether more than one machine can do the task. */
  public boolean hasChoice(int task) {
    return shop.choices[task].length > 1;
  }

  public boolean setsUpAhead(int machine) {
    return shop.shop.machines().get(machine).setupAhead();
  }

  /** Whether one of the task's machines may be set up before the job arrives. */
  public boolean maySetUpAhead(int task) {
    return Arrays.stream(shop.choices[task]).anyMatch(this::setsUpAhead);
  }

  /** The operations that no other machine can do. */
  public int[] tiedTo(int machine) {
    return Arrays.stream(operations[machine]).filter(task -> !hasChoice(task)).toArray();
  }

  /** The time of an operation at one of a machine's speed levels. */
  public double work(int operation, int machine, int level) {
    return shop.baseTime[operation][machine] / shop.machineLevels[machine].speed[level];
  }

  /** The time of an operation at a machine's top speed. */
  public double leastWork(int operation, int machine) {
    return work(operation, machine, shop.machineLevels[machine].top());
  }

  /** The setup of an operation straight after another, or as the machine's first if that is -1. */
  public double setup(int before, int operation, int machine) {
    int row = before < 0 ? shop.jobCount : shop.jobOf[before];
    return shop.setupBetween(machine, row, shop.jobOf[operation]);
  }

  /** Every setup that the operation may get on the machine. */
  public DoubleStream setups(int operation, int machine) {
    return IntStream.concat(IntStream.of(-1), Arrays.stream(operations[machine]))
        .filter(before -> mayPrecede(before, operation))
        .mapToDouble(before -> setup(before, operation, machine));
  }

  /** Whether the order within jobs lets the first task come before the second. -1 is the start. */
  public boolean mayPrecede(int first, int second) {
    return first < second || shop.jobOf[first] != shop.jobOf[second];
  }

  /** The job's task before this one, or -1. */
  public int previous(int task) {
    return previous[task];
  }

  /** The one of {@link #tasks} after whose end and lag the job is complete. */
  public int lastTask(int job) {
    int toSink = shop.lastTask(job);
    return Arrays.binarySearch(trips, toSink) >= 0 ? toSink : toSink - 1;
  }

  /** The least time of a setup and its operation, or of a loaded leg. */
  public double least(int task) {
    return lowest(task, index -> times.least[task][index]);
  }

  public double least(int operation, int machine) {
    return times.least[operation][position(operation, machine)];
  }

  /** The time of a loaded leg, with loading, on the quickest vehicle. */
  public double least(Ways.LoadedLeg leg) {
    return times.travel.least(leg.origin(), leg.target());
  }

  /** The least time from the job's arrival to the task's end. It leaves out a setup ahead. */
  public double leastStay(int task) {
    return lowest(task, index -> times.stay(task, index));
  }

  /** The earliest time at which the job is there for the task. */
  double arrival(int task) {
    return lowest(task, index -> times.arrival[task][index]);
  }

  double arrival(int operation, int machine) {
    return times.arrival[operation][position(operation, machine)];
  }

  /** The shortest setup that the operation can get on the machine. */
  double leastSetup(int operation, int machine) {
    return times.setup[operation][position(operation, machine)];
  }

  /** By family: the longest setup that the machine lists for it. */
  double[] longestSetups(int machine) {
    double[][] table = shop.setup[machine];
    double[] longest = table[shop.familyCount].clone();
    int rows = shop.shop.machines().get(machine).setups().between().size();
    Arrays.stream(table, 0, rows)
        .forEach(row -> Arrays.setAll(longest, to -> Math.max(longest[to], row[to])));
    return longest;
  }

  /** The part of the operation's least time that may pass before the job is there. */
  double ahead(int operation, int machine) {
    return times.ahead(operation, position(operation, machine));
  }

  /**
   * The earliest start of the setup, or the earliest pickup. A setup ahead counts as the shortest
   * one, done just in time.
   */
  public double head(int task) {
    return lowest(task, index -> times.head(task, index));
  }

  public double head(int operation, int machine) {
    return times.head(operation, position(operation, machine));
  }

  /** The head of an operation that is the machine's first, and so has the first setup. */
  public double firstHead(int operation, int machine) {
    double arrival = arrival(operation, machine);
    return Math.max(
        shop.ready[machine],
        setsUpAhead(machine) ? arrival - setup(-1, operation, machine) : arrival);
  }

  /** The least time from the task's end until its job is complete, with all lags. */
  public double tail(int task) {
    return lowest(task, index -> times.tail[task][index]);
  }

  public double tail(int operation, int machine) {
    return times.tail[operation][position(operation, machine)];
  }

  /** The earliest head of the machine's operations. It is infinite if it can do none. */
  double leastHead(int machine) {
    return Arrays.stream(operations[machine])
        .mapToDouble(task -> head(task, machine))
        .reduce(Double.POSITIVE_INFINITY, Math::min);
  }

  /** The shortest tail of the machine's operations, or 0 if it can do none. */
  double leastTail(int machine) {
    return Arrays.stream(operations[machine])
        .mapToDouble(task -> tail(task, machine))
        .min()
        .orElse(0);
  }

  /** When the job is complete by its quickest route, if it waits for no other job. */
  public double earliestEnd(int job) {
    return times.end[job];
  }

  private int position(int operation, int machine) {
    return Arrays.binarySearch(shop.choices[operation], machine);
  }

  /** The lowest value over the positions of an operation's machines. A transport has one. */
  private double lowest(int task, IntToDoubleFunction value) {
    double lowest = value.applyAsDouble(0);
    for (int index = 1; index < shop.choices[task].length; index++) {
      lowest = Math.min(lowest, value.applyAsDouble(index));
    }
    return lowest;
  }

  private static int[][] operationsByMachine(CompiledShop shop) {
    IntStream.Builder[] lists =
        Stream.generate(IntStream::builder)
            .limit(shop.machineCount)
            .toArray(IntStream.Builder[]::new);
    for (int task = 0; task < shop.taskCount; task++) {
      for (int machine : shop.choices[task]) {
        lists[machine].add(task);
      }
    }
    return Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
  }
}
