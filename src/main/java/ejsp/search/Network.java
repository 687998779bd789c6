package ejsp.search;

import ejsp.schedule.CompiledShop;
import ejsp.schedule.Levels;
import ejsp.shop.Setups;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What never changes in a shop's graph of tasks, shared by all threads.
 *
 * <p>Machines and vehicles are both resources here, machines first. On either, a task has an amount
 * of work (base time or loaded distance) and before it a gap (setup or empty distance) that depends
 * on the task before. Nodes are the tasks that need a resource, and after them some markers, so
 * that every task has a neighbour on each side in its job and on its resource.
 */
public final class Network {
  public final CompiledShop shop;

  /** Whether vehicles are left out, and a trip is just a delay. */
  final boolean relaxed;

  final int machineCount;
  final int resourceCount;
  final int nodeCount;

  /** How many tasks need a resource. */
  final int size;

  /** By node. */
  final int[] jobPrev;

  final int[] jobNext;
  final double[] amount;

  /** By node: the time that its job travels before it, in a relaxed network. */
  final double[] lag;

  /** The gap between two nodes on a resource is {@code gaps[resource][exit[a] + entry[b]]}. */
  final double[][] gaps;

  final int[] exit;
  final int[] entry;

  /** By resource. */
  final Levels[] levels;

  final int[] top;

  /** By resource: equal for vehicles with the same speeds, whose routes take the same time. */
  final int[] kind;

  public Network(CompiledShop shop) {
    this(shop, false, 0);
  }

  /** A network without vehicles, in which a trip is a delay of so many times its usual length. */
  public static Network relaxed(CompiledShop shop, double margin) {
    return new Network(shop, true, margin / meanTopSpeed(shop));
  }

  private Network(CompiledShop shop, boolean relaxed, double pace) {
    this.shop = shop;
    this.relaxed = relaxed;
    machineCount = shop.machineCount;
    resourceCount = machineCount + (relaxed ? 0 : shop.vehicleCount);
    nodeCount = finish(shop.jobCount);
    lag = new double[nodeCount];
    jobPrev = new int[nodeCount];
    jobNext = new int[nodeCount];
    amount = new double[nodeCount];
    exit = new int[nodeCount];
    entry = new int[nodeCount];
    levels =
        Stream.of(shop.machineLevels, shop.vehicleLevels)
            .flatMap(Stream::of)
            .limit(resourceCount)
            .toArray(Levels[]::new);
    top = Stream.of(levels).mapToInt(Levels::top).toArray();
    kind = IntStream.range(0, resourceCount).map(this::firstOfSameSpeeds).toArray();
    gaps = gapTables();
    int[] machines = shop.firstChoices();
    size = IntStream.range(0, shop.jobCount).map(job -> linkJob(job, machines, pace)).sum();
    IntStream.range(0, resourceCount).forEach(this::linkMarkers);
  }

  public int size() {
    return size;
  }

  /** How long the loaded legs take in all, at the vehicles' mean top speed. */
  public double loadedTime() {
    return IntStream.range(0, shop.taskCount)
            .filter(task -> !shop.isOperation[task])
            .mapToDouble(task -> amount[task])
            .sum()
        / meanTopSpeed(shop);
  }

  boolean isMachine(int resource) {
    return resource < machineCount;
  }

  /** False for a transport that is no node, because it needs no trip. */
  boolean needsResource(int task) {
    // Node 0 is a job's first task, so it follows no other.
    return jobNext[task] != 0;
  }

  double gap(int resource, int before, int node) {
    return gaps[resource][exit[before] + entry[node]];
  }

  boolean isTask(int node) {
    return node < shop.taskCount;
  }

  /** The marker before a resource's first task. Its time is 0. */
  int opening(int resource) {
    return shop.taskCount + resource;
  }

  /** A marker after a resource's last task. Vehicles that exchange routes exchange these too. */
  int closing(int resource) {
    return opening(resourceCount) + resource;
  }

  /** The marker after a closing marker, whose time is the deadline. */
  int deadline(int closing) {
    return closing + resourceCount;
  }

  /** The marker before a job's first task. Its time is the release. */
  int release(int job) {
    return opening(3 * resourceCount) + job;
  }

  /** The marker after a job's last task. Its time is the makespan's deadline. */
  int finish(int job) {
    return release(shop.jobCount) + job;
  }

  private static double meanTopSpeed(CompiledShop shop) {
    return Stream.of(shop.vehicleLevels).mapToDouble(Levels::topSpeed).average().orElse(1);
  }

  private int firstOfSameSpeeds(int resource) {
    return IntStream.range(0, resourceCount)
        .filter(other -> Arrays.equals(levels[other].speed, levels[resource].speed))
        .findFirst()
        .orElseThrow();
  }

  private double[][] gapTables() {
    double[] distances = flattened(shop.distance);
    Map<Setups, double[]> shared = new HashMap<>();
    double[][] tables = new double[resourceCount][];
    Arrays.fill(tables, distances);
    for (int machine = 0; machine < machineCount; machine++) {
      double[][] setups = shop.setup[machine];
      tables[machine] =
          shared.computeIfAbsent(
              shop.shop.machines().get(machine).setups(), unused -> flattened(setups));
    }
    return tables;
  }

  /** Row by row, with a last column of zeros for the closing markers. */
  private static double[] flattened(double[][] table) {
    return Stream.of(table)
        .flatMapToDouble(row -> Arrays.stream(Arrays.copyOf(row, row.length + 1)))
        .toArray();
  }

  /** Returns how many of the job's tasks need a resource. */
  private int linkJob(int job, int[] machines, double pace) {
    int previous = release(job);
    int count = 0;
    for (int task = shop.firstTask[job]; task <= shop.lastTask(job); task++) {
      if (shop.isOperation[task]) {
        describe(task, shop.baseTime[task][machines[task]], job, job, shop.jobCount);
      } else if (shop.needsTrip(task, machines)) {
        int origin = shop.origin(task, machines);
        int target = shop.target(task, machines);
        describe(task, shop.distance[origin][target], origin, target, shop.distance.length);
        lag[task == shop.lastTask(job) ? finish(job) : task + 1] = pace * amount[task];
      }
      if (shop.isOperation[task] || (!relaxed && shop.needsTrip(task, machines))) {
        jobPrev[task] = previous;
        jobNext[previous] = task;
        previous = task;
        count++;
      }
    }
    jobNext[previous] = finish(job);
    return count;
  }

  private void linkMarkers(int resource) {
    int keys = isMachine(resource) ? shop.jobCount : shop.distance.length;
    describe(opening(resource), 0, keys, isMachine(resource) ? shop.jobCount : shop.source, keys);
    describe(closing(resource), 0, keys, 0, keys);
    jobPrev[closing(resource)] = opening(resource);
    jobNext[closing(resource)] = deadline(closing(resource));
  }

  private void describe(int node, double work, int entryKey, int exitKey, int keys) {
    amount[node] = work;
    entry[node] = entryKey;
    exit[node] = exitKey * (keys + 1);
  }
}
