package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.OpenHours;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.search.Weighting;
import ejsp.shop.Limits;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * What all searches of one shop share: how long each task takes, and when it ends. This is a copy
 * of the timing rule on tables of {@link OpenTable}, which a test holds against {@link Timing}. It
 * also answers backwards. Resources are numbered with the machines first.
 */
public final class Plant {
  final CompiledShop shop;
  final boolean plansCharges;
  final int machineCount;
  final int resourceCount;
  final OpenTable[] shifts;
  final Levels[] levels;

  /** By resource: a vehicle's loading and unloading together. */
  final double[] handling;

  /** By resource: its open time before it is ready, for which it draws no standby. */
  final double[] openBeforeReady;

  /** By task: the least time from its end until its job is complete. */
  final double[] leastLeft;

  /** The length of a typical operation with its setup, at top speed. Above 0. */
  final double typicalOperation;

  /** How far the tables of shifts are meant to reach. No task waits beyond it. */
  final double reach;

  /** What a unit of energy typically costs. Above 0. */
  private final double meanPrice;

  /** By resource and level: the time for one unit of base time or distance. */
  private final double[][] pace;

  private final boolean[] setupAhead;

  /** Any reasonable plan will do. It only says how far the tables have to reach. */
  public Plant(CompiledShop shop, Plan sample) {
    this(shop, sample, true);
  }

  /** Without {@code plansCharges} a vehicle charges only when its battery would not last. */
  public Plant(CompiledShop shop, Plan sample, boolean plansCharges) {
    this.shop = shop;
    this.plansCharges = plansCharges;
    double makespan = ShopFloor.after(shop, sample).makespan();
    double prices = shop.pricing == null ? 0 : shop.pricing.curve.spanFrom(shop.now);
    reach = Math.min(Limits.LARGEST_NUMBER, PLANT.horizonInMakespans() * makespan + 1 + 2 * prices);
    meanPrice = shop.pricing == null ? 1 : shop.pricing.curve.typical(shop.now, makespan);
    machineCount = shop.machineCount;
    resourceCount = machineCount + shop.vehicleCount;
    levels = ArrayUtils.addAll(shop.machineLevels, shop.vehicleLevels);
    pace =
        Stream.of(levels)
            .map(each -> Arrays.stream(each.speed).map(speed -> 1 / speed).toArray())
            .toArray(double[][]::new);
    shifts = tables(shop.shop, reach);
    openBeforeReady =
        IntStream.range(0, resourceCount)
            .mapToDouble(each -> shifts[each].openUntil(shop.ready[each]))
            .toArray();
    handling = new double[resourceCount];
    setupAhead = new boolean[resourceCount];
    for (int resource = 0; resource < resourceCount; resource++) {
      if (isMachine(resource)) {
        setupAhead[resource] = shop.shop.machines().get(resource).setupAhead();
      } else {
        Vehicle vehicle = shop.shop.vehicles().get(resource - machineCount);
        handling[resource] = vehicle.loadTime() + vehicle.unloadTime();
      }
    }
    leastLeft = new double[shop.taskCount];
    for (int task = shop.taskCount - 1; task >= 0; task--) {
      boolean isLast = task == shop.lastTask(shop.jobOf[task]);
      leastLeft[task] = isLast ? 0 : shop.lag[task] + leastWork(task + 1) + leastLeft[task + 1];
    }
    typicalOperation = Math.max(1e-9, typicalOperation());
  }

  /**
   * The same weighting with another weight for tardiness: a typical job's lateness costs so many
   * times what the other criteria charge for as much time. It is unchanged if either counts
   * nothing.
   */
  public Weighting withUrgency(Weighting weighting, double urgency) {
    Prices prices = new Prices(this, weighting);
    return prices.lateRate > 0 && prices.otherRate > 0
        ? weighting.times(Criteria.TARDINESS, urgency * prices.otherRate / prices.lateRate)
        : weighting;
  }

  /** The same weighting as if energy had one price at all times. */
  public Weighting atMeanPrice(Weighting weighting) {
    double energy = weighting.of(Objective.ENERGY) + meanPrice * weighting.of(Criteria.COST);
    return weighting.with(Objective.ENERGY, energy).with(Criteria.COST, 0);
  }

  /** The time up to which all answers are true. */
  double horizon() {
    return Stream.of(shifts).mapToDouble(table -> table.horizon).min().orElseThrow();
  }

  boolean isMachine(int resource) {
    return resource < machineCount;
  }

  /** Whether a setup or an empty leg need not wait for the job. */
  boolean preparesAhead(int resource) {
    return !isMachine(resource) || setupAhead[resource];
  }

  /** The setup between two families, or the empty leg between two locations. */
  double preparation(int resource, int from, int to, int level) {
    return isMachine(resource)
        ? shop.setup[resource][from][to]
        : shop.distance[from][to] * pace[resource][level];
  }

  double operationTime(int operation, int machine, int level) {
    return shop.baseTime[operation][machine] * pace[machine][level];
  }

  /** From pickup to drop-off. */
  double tripTime(int vehicle, int origin, int target, int level) {
    return shop.distance[origin][target] * pace[vehicle][level] + handling[vehicle];
  }

  /** The earliest end of a task. */
  double end(int resource, double jobReady, double free, double preparation, double work) {
    OpenTable open = shifts[resource];
    if (!isMachine(resource)) {
      return open.unbrokenEnd(Math.max(jobReady, open.unbrokenEnd(free, preparation)), work);
    }
    return setupAhead[resource]
        ? open.endWithSetupAhead(jobReady, free, preparation, work)
        : open.pausingEnd(Math.max(jobReady, free), preparation + work);
  }

  /** How late the resource may be free if the task is to end by the given time. */
  double latestFree(int resource, double latestEnd, double preparation, double work) {
    OpenTable open = shifts[resource];
    return isMachine(resource)
        ? open.pausingStart(latestEnd, preparation + work)
        : open.unbrokenStart(open.unbrokenStart(latestEnd, work), preparation);
  }

  /** How late the job may be ready, given that answer. */
  double latestReady(
      int resource, double latestEnd, double latestFree, double preparation, double work) {
    OpenTable open = shifts[resource];
    if (!isMachine(resource)) {
      return open.unbrokenStart(latestEnd, work);
    }
    // If an outage has put the setup earlier, the operation has to come before that outage too.
    return setupAhead[resource]
        ? open.pausingStart(open.pausingEnd(Math.max(0, latestFree), preparation + work), work)
        : latestFree;
  }

  /** The least time of an operation on any machine. It is 0 for a transport. */
  double leastWork(int task) {
    return Arrays.stream(shop.choices[task])
        .mapToDouble(machine -> operationTime(task, machine, levels[machine].top()))
        .min()
        .orElse(0);
  }

  /** The median, so that a few huge times do not set the scale of a search. */
  private double typicalOperation() {
    double[] lengths =
        IntStream.range(0, shop.taskCount)
            .filter(task -> shop.isOperation[task])
            .mapToDouble(
                task ->
                    leastWork(task)
                        + shop.setupBetween(shop.choices[task][0], shop.jobCount, shop.jobOf[task]))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 1 : lengths[lengths.length / 2];
  }

  private static OpenTable[] tables(Shop shop, double horizon) {
    List<OpenHours> hours = List.of(OpenHours.byResource(shop));
    int most = (int) (PLANT.mostStretches() / hours.stream().distinct().count());
    Map<OpenHours, OpenTable> shared = new HashMap<>();
    return hours.stream()
        .map(each -> shared.computeIfAbsent(each, same -> new OpenTable(same, horizon, most)))
        .toArray(OpenTable[]::new);
  }
}
