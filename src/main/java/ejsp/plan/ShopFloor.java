package ejsp.plan;

import ejsp.schedule.Energy;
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

  /** By resource: the job that a machine is set up for, or the location of a vehicle. */
  private final int[] standing;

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
    Arrays.fill(free, 0);
    Arrays.fill(standing, 0, shop.machineCount, shop.jobCount);
    Arrays.fill(standing, shop.machineCount, standing.length, shop.source);
    makespan = 0;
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
    double setupStart = timing.setupStart(machine, ready[job], free[machine]);
    double waiting = setupStart - free[machine];
    occupy(
        machine,
        job,
        setupStart,
        timing.operationStart(machine, ready[job], free[machine], setup),
        work);
    standing[machine] = job;
    idleTime += waiting;
    machineStandbyEnergy += waiting * levels.standbyPower;
    setupEnergy += setup * shop.setupPower[machine];
    processingEnergy += work * levels.power[level];
  }

  /** Sends the vehicle to the origin, and with the job on to the target. */
  public void carry(int job, int origin, int target, int vehicle, int level) {
    int resource = shop.machineCount + vehicle;
    Levels levels = shop.vehicleLevels[vehicle];
    double emptyLeg = emptyLeg(vehicle, origin, level);
    double loadedLeg = shop.distance[origin][target] / levels.speed[level];
    double emptyStart = timing.emptyStart(resource, free[resource]);
    double pickup = timing.pickup(resource, ready[job], free[resource], emptyLeg);
    occupy(resource, job, emptyStart, pickup, loadedLeg);
    standing[resource] = target;
    vehicleStandbyEnergy += (pickup - (emptyStart + emptyLeg)) * levels.standbyPower;
    drivingEnergy += (emptyLeg + loadedLeg) * levels.power[level];
  }

  /** Lets a job travel for this long without a vehicle, for those who plan the machines first. */
  public void travel(int job, double time) {
    ready[job] += time;
    makespan = Math.max(makespan, ready[job]);
  }

  /** When the job's operation would start on the machine, if it came next and arrived then. */
  public double startOn(int machine, int job, double arrival) {
    return timing.operationStart(machine, arrival, free[machine], setup(job, machine));
  }

  /** When the vehicle would pick the job up at the origin, if that trip came next. */
  public double pickupBy(int vehicle, int job, int origin, int level) {
    int resource = shop.machineCount + vehicle;
    return timing.pickup(resource, ready[job], free[resource], emptyLeg(vehicle, origin, level));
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
    return shop.shop.jobs();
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

  private void transport(int task, int[] resources, int level) {
    int origin = shop.origin(task, resources);
    int target = shop.target(task, resources);
    if (origin != target) {
      carry(shop.jobOf[task], origin, target, resources[task], level);
    }
  }

  private double setup(int job, int machine) {
    return shop.setup[machine][standing[machine]][job];
  }

  private double emptyLeg(int vehicle, int origin, int level) {
    return shop.distance[standing[shop.machineCount + vehicle]][origin]
        / shop.vehicleLevels[vehicle].speed[level];
  }

  private void occupy(int resource, int job, double preparationStart, double start, double work) {
    this.preparationStart = preparationStart;
    this.start = start;
    double end = timing.endFrom(resource, start, work);
    free[resource] = end;
    ready[job] = end;
    if (end > makespan) {
      makespan = end;
    }
  }

  private void copyTotals(ShopFloor other) {
    makespan = other.makespan;
    idleTime = other.idleTime;
    processingEnergy = other.processingEnergy;
    setupEnergy = other.setupEnergy;
    machineStandbyEnergy = other.machineStandbyEnergy;
    drivingEnergy = other.drivingEnergy;
    vehicleStandbyEnergy = other.vehicleStandbyEnergy;
  }
}
