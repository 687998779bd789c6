package ejsp.bounds;

import ejsp.schedule.CompiledShop;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What is certain about the tasks of a shop with one machine per operation: where each happens, and
 * the least time that passes before, in and after it. Internal; nobody writes to the arrays.
 */
public final class Routes {
  public final CompiledShop shop;

  /**
   * The operations, and the transports that a vehicle has to make, in the order of their numbers.
   */
  public final int[] tasks;

  public final int[] trips;

  /** By machine. */
  public final int[][] operations;

  private final int[] machine;
  private final int[] previous;
  private final double[] least;
  private final double[] head;
  private final double[] tail;

  public Routes(CompiledShop shop) {
    if (shop.shop.isFlexible()) {
      throw new IllegalArgumentException("the shop has a choice of machines");
    }
    this.shop = shop;
    machine = shop.firstChoices();
    tasks =
        IntStream.range(0, shop.taskCount)
            .filter(task -> shop.isOperation[task] || shop.needsTrip(task, machine))
            .toArray();
    trips = Arrays.stream(tasks).filter(task -> !shop.isOperation[task]).toArray();
    operations = new int[shop.machineCount][];
    Arrays.setAll(
        operations,
        k ->
            Arrays.stream(tasks)
                .filter(task -> shop.isOperation[task] && machine[task] == k)
                .toArray());
    previous = new int[shop.taskCount];
    least = new double[shop.taskCount];
    head = new double[shop.taskCount];
    tail = new double[shop.taskCount];
    measureJobs();
  }

  public int machine(int operation) {
    return machine[operation];
  }

  public int origin(int trip) {
    return shop.origin(trip, machine);
  }

  public int target(int trip) {
    return shop.target(trip, machine);
  }

  /** The distance of the loaded leg. */
  public double distance(int trip) {
    return shop.distance[origin(trip)][target(trip)];
  }

  /** The places from which an empty leg can start. */
  public int[] parkingPlaces() {
    return IntStream.concat(IntStream.of(shop.source), Arrays.stream(trips).map(this::target))
        .distinct()
        .toArray();
  }

  /** The time of an operation at one of its machine's speed levels. */
  public double work(int operation, int level) {
    int k = machine[operation];
    return shop.baseTime[operation][k] / shop.machineLevels[k].speed[level];
  }

  /** The time of an operation at top speed. */
  public double leastWork(int operation) {
    return work(operation, shop.machineLevels[machine[operation]].top());
  }

  /** The setup of an operation straight after another, or after -1 as the machine's first. */
  public double setup(int before, int operation) {
    int row = before < 0 ? shop.jobCount : shop.jobOf[before];
    return shop.setup[machine[operation]][row][shop.jobOf[operation]];
  }

  /** Every setup that the operation may get. */
  public DoubleStream setups(int operation) {
    return IntStream.concat(IntStream.of(-1), Arrays.stream(operations[machine[operation]]))
        .filter(before -> mayPrecede(before, operation))
        .mapToDouble(before -> setup(before, operation));
  }

  /** Whether the order within jobs lets one task, or -1 for the start, come before another. */
  public boolean mayPrecede(int first, int second) {
    return first < second || shop.jobOf[first] != shop.jobOf[second];
  }

  /** The job's task before this one, or -1. */
  public int previous(int task) {
    return previous[task];
  }

  /** The least time of a setup and its operation, or of a loaded leg. */
  public double least(int task) {
    return least[task];
  }

  /** The earliest start of the setup, or the earliest pickup. */
  public double head(int task) {
    return head[task];
  }

  /** The least time from the task's end to the end of its job. */
  public double tail(int task) {
    return tail[task];
  }

  private void measureJobs() {
    double fastest =
        Arrays.stream(shop.vehicleLevels).mapToDouble(v -> v.speed[v.top()]).max().orElse(1);
    int before = -1;
    for (int task : tasks) {
      boolean sameJob = before >= 0 && shop.jobOf[before] == shop.jobOf[task];
      previous[task] = sameJob ? before : -1;
      head[task] = sameJob ? head[before] + least[before] : shop.release[shop.jobOf[task]];
      least[task] =
          shop.isOperation[task]
              ? setups(task).min().orElseThrow() + leastWork(task)
              : distance(task) / fastest;
      before = task;
    }
    for (int index = tasks.length - 1; index >= 0; index--) {
      int task = tasks[index];
      if (previous[task] >= 0) {
        tail[previous[task]] = least[task] + tail[task];
      }
    }
  }
}
