package ejsp.plan;

import ejsp.schedule.Criterion;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Totals;
import ejsp.shop.Job;
import java.util.Arrays;
import java.util.List;

/**
 * Where things stand while a plan is played, task by task, and what the tasks add up to. Each task
 * starts as early as it can. Nothing here allocates but the constructors and {@link #energyTerms}.
 */
public final class ShopFloor implements Totals {
  private final CompiledShop shop;
  private final Timing timing;

  /** By job. */
  private final double[] ready;

  /** By resource, machines first. */
  private final double[] free;

  /** By resource: the family that a machine is set up for, or the location of a vehicle. */
  private final int[] standing;

  private int strandedTrips;
  private double makespan;
  private double idleTime;
  private double processingEnergy;
  private double setupEnergy;
  private double machineStandbyEnergy;
  private double drivingEnergy;
  private double vehicleStandbyEnergy;

  /** The times of the last task. */
  private double preparationStart;

  private double start;

  /** Which vehicle made the last trip, and at which level. */
  private int carrier;

  private int carrierLevel;

  /** The shop before its first task. */
  public ShopFloor(CompiledShop shop) {
    this.shop = shop;
    timing = shop.timing;
    ready = new double[shop.jobCount];
    free = new double[shop.machineCount + shop.vehicleCount];
    standing = new int[free.length];
    reset();
  }

  /** A copy, which goes on by itself. */
  public ShopFloor(ShopFloor other) {
    shop = other.shop;
    timing = other.timing;
    ready = other.ready.clone();
    free = other.free.clone();
    standing = other.standing.clone();
    copyTotals(other);
  }

  /** Goes back to before the first task. */
  public void reset() {
    System.arraycopy(shop.release, 0, ready, 0, ready.length);
    System.arraycopy(shop.ready, 0, free, 0, free.length);
    Arrays.fill(standing, 0, shop.machineCount, shop.familyCount);
    System.arraycopy(shop.vehicleStart, 0, standing, shop.machineCount, shop.vehicleCount);
    strandedTrips = 0;
    makespan = shop.now;
    idleTime = 0;
    processingEnergy = 0;
    setupEnergy = 0;
    machineStandbyEnergy = 0;
    drivingEnergy = 0;
    vehicleStandbyEnergy = 0;
  }

  /** Takes over where things stand on another floor of the same shop. */
  public void copy(ShopFloor other) {
    System.arraycopy(other.ready, 0, ready, 0, ready.length);
    System.arraycopy(other.free, 0, free, 0, free.length);
    System.arraycopy(other.standing, 0, standing, 0, standing.length);
    copyTotals(other);
  }

  /**
   * Does the tasks of a plan from one place of its order to just before another. It repeats the
   * lines of {@link #advance}, which is too large to be inlined: a call per task halves the speed.
   */
  public void play(int[] order, int from, int to, int[] resources, int[] levels) {
    for (int place = from; place < to; place++) {
      int task = order[place];
      if (shop.isOperation[task]) {
        process(task, resources[task], levels[task]);
      } else {
        transport(task, resources, levels[task]);
      }
    }
  }

  /** Does the next task of a job, if it needs doing. The resources are by task, as in a plan. */
  public void advance(int task, int[] resources, int level) {
    if (shop.isOperation[task]) {
      process(task, resources[task], level);
    } else {
      transport(task, resources, level);
    }
  }

  /** Sets the machine up and runs the operation. */
  public void process(int operation, int machine, int level) {
    int job = shop.jobOf[operation];
    Levels levels = shop.machineLevels[machine];
    double setup = setup(job, machine);
    double work = shop.baseTime[operation][machine] / levels.speed[level];
    double setupStart = timing.setupStart(machine, ready[job], free[machine], setup, work);
    double start = timing.operationStart(machine, ready[job], setupStart, setup, work);
    double waiting = timing.idle(machine, free[machine], setupStart, start, setup);
    occupy(machine, job, setupStart, start, work, shop.lag[operation]);
    standing[machine] = shop.family[job];
    idleTime += waiting;
    machineStandbyEnergy += waiting * levels.standbyPower;
    setupEnergy += setup * shop.setupPower[machine];
    processingEnergy += work * levels.power[level];
  }

  /**
   * Sends the vehicle to the origin, and with the job on to the target. If a leg is too long for
   * the vehicle's shifts, the trip is made in another way.
   */
  public void carry(int job, int origin, int target, int vehicle, int level) {
    int resource = shop.machineCount + vehicle;
    Levels levels = shop.vehicleLevels[vehicle];
    double emptyLeg = emptyLeg(vehicle, origin, level);
    double loadedLeg = loadedLeg(vehicle, origin, target, level);
    if (!timing.canDrive(resource, emptyLeg, loadedLeg)) {
      carryOtherwise(job, origin, target, vehicle, level);
      return;
    }
    double emptyStart = timing.emptyStart(resource, free[resource], emptyLeg);
    double pickup = timing.pickup(resource, ready[job], emptyStart, emptyLeg, loadedLeg);
    vehicleStandbyEnergy +=
        timing.standby(resource, free[resource], pickup, emptyLeg) * levels.standbyPower;
    drivingEnergy += (emptyLeg + loadedLeg) * levels.power[level];
    occupy(resource, job, emptyStart, pickup, loadedLeg, 0);
    standing[resource] = target;
    carrier = vehicle;
    carrierLevel = level;
  }

  /** Lets a job travel for this long without a vehicle, for those who plan the machines first. */
  public void travel(int job, double time) {
    ready[job] += time;
    makespan = Math.max(makespan, ready[job]);
  }

  /** When the operation would start at top speed, if it came next and its job arrived then. */
  public double startOn(int machine, int operation, double arrival) {
    double setup = setup(shop.jobOf[operation], machine);
    double work = shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed();
    double setupStart = timing.setupStart(machine, arrival, free[machine], setup, work);
    return timing.operationStart(machine, arrival, setupStart, setup, work);
  }

  /** When the vehicle would pick the job up, if that trip came next. Infinite if it cannot. */
  public double pickupBy(int vehicle, int job, int origin, int target, int level) {
    int resource = shop.machineCount + vehicle;
    double emptyLeg = emptyLeg(vehicle, origin, level);
    double loadedLeg = loadedLeg(vehicle, origin, target, level);
    if (!timing.canDrive(resource, emptyLeg, loadedLeg)) {
      return Double.POSITIVE_INFINITY;
    }
    double emptyStart = timing.emptyStart(resource, free[resource], emptyLeg);
    return timing.pickup(resource, ready[job], emptyStart, emptyLeg, loadedLeg);
  }

  /** When it would drop the job off. */
  public double dropoffBy(int vehicle, int job, int origin, int target, int level) {
    double pickup = pickupBy(vehicle, job, origin, target, level);
    return timing.endFrom(
        shop.machineCount + vehicle, pickup, loadedLeg(vehicle, origin, target, level));
  }

  @Override
  public double value(Criterion criterion) {
    return strandedTrips == 0 ? criterion.measure(this) : strandedTrips * Objectives.NO_SCHEDULE;
  }

  /** When a machine or vehicle ends its last task so far. Machines come first. */
  public double free(int resource) {
    return free[resource];
  }

  /** The number of the vehicle that is free first. The shop must have vehicles. */
  public int firstFreeVehicle() {
    int first = shop.machineCount;
    for (int other = first + 1; other < free.length; other++) {
      first = free[other] < free[first] ? other : first;
    }
    return first - shop.machineCount;
  }

  @Override
  public List<Job> jobs() {
    return shop.jobs;
  }

  @Override
  public double ready(int job) {
    return ready[job];
  }

  @Override
  public double makespan() {
    return makespan;
  }

  @Override
  public double idleTime() {
    return idleTime;
  }

  @Override
  public double energy() {
    return processingEnergy
        + setupEnergy
        + machineStandbyEnergy
        + drivingEnergy
        + vehicleStandbyEnergy;
  }

  @Override
  public double cost() {
    return 0;
  }

  Energy energyTerms() {
    return new Energy(
        processingEnergy, setupEnergy, machineStandbyEnergy, drivingEnergy, vehicleStandbyEnergy);
  }

  /** When the last task's setup or empty leg started. */
  double lastPreparationStart() {
    return preparationStart;
  }

  /** When the last task's operation or loaded leg started. */
  public double lastStart() {
    return start;
  }

  /** The vehicle that made the last trip, which is the plan's unless a leg was too long for it. */
  int lastCarrier() {
    return carrier;
  }

  int lastCarrierLevel() {
    return carrierLevel;
  }

  private void transport(int task, int[] resources, int level) {
    int origin = shop.origin(task, resources);
    int target = shop.target(task, resources);
    if (origin != target) {
      carry(shop.jobOf[task], origin, target, resources[task], level);
    }
  }

  /** Takes the next faster level at which the legs fit, or else the next vehicle that has one. */
  private void carryOtherwise(int job, int origin, int target, int planned, int plannedLevel) {
    for (int turn = 0; turn < shop.vehicleCount; turn++) {
      int vehicle = (planned + turn) % shop.vehicleCount;
      for (int level = turn == 0 ? plannedLevel : 0;
          level < shop.vehicleLevels[vehicle].count();
          level++) {
        if (Double.isFinite(dropoffBy(vehicle, job, origin, target, level))) {
          carry(job, origin, target, vehicle, level);
          return;
        }
      }
    }
    strandedTrips++;
  }

  private double setup(int job, int machine) {
    return shop.setup[machine][standing[machine]][shop.family[job]];
  }

  private double emptyLeg(int vehicle, int origin, int level) {
    return shop.distance[standing[shop.machineCount + vehicle]][origin]
        / shop.vehicleLevels[vehicle].speed[level];
  }

  private double loadedLeg(int vehicle, int origin, int target, int level) {
    return shop.distance[origin][target] / shop.vehicleLevels[vehicle].speed[level];
  }

  private void occupy(
      int resource, int job, double preparationStart, double start, double work, double lag) {
    this.preparationStart = preparationStart;
    this.start = start;
    double end = timing.endFrom(resource, start, work);
    free[resource] = end;
    ready[job] = end + lag;
    if (end + lag > makespan) {
      makespan = end + lag;
    }
  }

  private void copyTotals(ShopFloor other) {
    strandedTrips = other.strandedTrips;
    makespan = other.makespan;
    idleTime = other.idleTime;
    processingEnergy = other.processingEnergy;
    setupEnergy = other.setupEnergy;
    machineStandbyEnergy = other.machineStandbyEnergy;
    drivingEnergy = other.drivingEnergy;
    vehicleStandbyEnergy = other.vehicleStandbyEnergy;
  }
}
