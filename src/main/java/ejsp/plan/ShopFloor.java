package ejsp.plan;

import ejsp.schedule.Criterion;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Totals;
import ejsp.shop.Job;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where things stand while a plan is played, task by task, and what the tasks add up to. Each task
 * starts as early as it and the plan's waits allow. Playing allocates nothing.
 */
public final class ShopFloor implements Totals {
  private final CompiledShop shop;
  private final Timing timing;
  private final @Nullable Pricing pricing;
  private final FloorState state;
  private final Ledger sums;
  final Haulage haulage;

  private Extras extras = Extras.NONE;

  /** The shop before its first task. */
  public ShopFloor(CompiledShop shop) {
    this.shop = shop;
    timing = shop.timing;
    pricing = shop.pricing;
    state = new FloorState(shop);
    sums = state.sums;
    haulage = new Haulage(shop, state);
    reset();
  }

  /** A copy, which goes on by itself. */
  public ShopFloor(ShopFloor other) {
    this(other.shop);
    extras = other.extras;
    copy(other);
  }

  /** The floor after all of a plan. */
  public static ShopFloor after(CompiledShop shop, Plan plan) {
    ShopFloor floor = new ShopFloor(shop);
    floor.follow(plan.extras(shop));
    floor.play(plan.order, 0, plan.order.length, plan.resource, plan.level);
    return floor;
  }

  /** From now on tasks wait and vehicles charge as these say, with any later changes to them. */
  public void follow(Extras waitsAndStops) {
    extras = waitsAndStops;
  }

  /** Goes back to before the first task. */
  public void reset() {
    state.reset();
    haulage.reset();
  }

  /** Takes over where things stand on another floor of the same shop. */
  public void copy(ShopFloor other) {
    state.copy(other.state);
    haulage.copy(other.haulage);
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
    double waiting;
    if (pricing == null) {
      double ready = state.ready[job];
      double setupStart = timing.setupStart(machine, ready, free(machine), setup, work);
      double start = timing.operationStart(machine, ready, setupStart, setup, work);
      waiting = timing.idle(machine, free(machine), setupStart, start, setup);
      double end = timing.endFrom(machine, start, work);
      state.occupy(machine, job, setupStart, start, end, shop.lag[operation]);
    } else {
      waiting = processPriced(pricing, operation, machine, level, setup, work);
    }
    state.standing[machine] = shop.family[job];
    sums.idleTime += waiting;
    sums.machineStandbyEnergy += waiting * levels.standbyPower;
    sums.setupEnergy += setup * shop.setupPower[machine];
    sums.processingEnergy += work * levels.power[level];
  }

  /**
   * Sends the vehicle to the origin, and with the job on to the target. If a leg is too long for
   * the vehicle's shifts or its battery, the trip is made in another way.
   */
  public void carry(int transport, int origin, int target, int vehicle, int level) {
    haulage.carry(transport, origin, target, vehicle, level, extras);
  }

  /** Lets a job travel for this long without a vehicle, for those who plan the machines first. */
  public void travel(int job, double time) {
    state.ready[job] += time;
    sums.makespan = Math.max(sums.makespan, state.ready[job]);
  }

  /** When the operation would start at top speed, if it came next and its job arrived then. */
  public double startOn(int machine, int operation, double arrival) {
    double setup = setup(shop.jobOf[operation], machine);
    double work = shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed();
    double setupStart = timing.setupStart(machine, arrival, free(machine), setup, work);
    return timing.operationStart(machine, arrival, setupStart, setup, work);
  }

  /** When the vehicle would pick the job up, if that trip came next. Infinite if it cannot. */
  public double pickupBy(int vehicle, int job, int origin, int target, int level) {
    haulage.consider(origin, target, vehicle, level);
    return haulage.pickup(job, Stop.IF_NEEDED);
  }

  /** When it would drop the job off. */
  public double dropoffBy(int vehicle, int job, int origin, int target, int level) {
    return dropoffBy(vehicle, job, origin, target, level, Stop.IF_NEEDED);
  }

  /** The same after this stop. */
  public double dropoffBy(int vehicle, int job, int origin, int target, int level, Stop stop) {
    NextTrip trip = haulage.consider(origin, target, vehicle, level);
    return timing.endFrom(trip.resource(), haulage.pickup(job, stop), trip.loadedLeg());
  }

  @Override
  public double value(Criterion criterion) {
    return sums.strandedTrips == 0
        ? criterion.measure(this)
        : sums.strandedTrips * Objectives.NO_SCHEDULE;
  }

  /** When a machine or vehicle ends its last task so far. Machines come first. */
  public double free(int resource) {
    return state.free[resource];
  }

  /** What the vehicle's battery holds. Infinite if it has none. */
  public double charge(int vehicle) {
    return haulage.batteries == null ? Double.POSITIVE_INFINITY : haulage.batteries.charge(vehicle);
  }

  /** The stop after which the vehicle would get to this trip soonest, or else the plain rule. */
  public Stop soonestStop(int vehicle, int origin, int target, int level) {
    return haulage.soonestStop(haulage.consider(origin, target, vehicle, level));
  }

  /** The stop before the last trip, with the times at which its leg and its charging started. */
  public Stop lastStop() {
    return haulage.timedStop();
  }

  /** When the charging of that stop ended. */
  public double lastChargeEnd() {
    return haulage.batteries == null ? Double.NaN : haulage.batteries.end;
  }

  /** The number of the vehicle that is free first. The shop must have vehicles. */
  public int firstFreeVehicle() {
    int first = shop.machineCount;
    for (int other = first + 1; other < state.free.length; other++) {
      first = free(other) < free(first) ? other : first;
    }
    return first - shop.machineCount;
  }

  @Override
  public List<Job> jobs() {
    return shop.jobs;
  }

  @Override
  public double ready(int job) {
    return state.ready[job];
  }

  @Override
  public double makespan() {
    return sums.makespan;
  }

  @Override
  public double idleTime() {
    return sums.idleTime;
  }

  @Override
  public double energy() {
    return sums.energy();
  }

  @Override
  public double cost() {
    return sums.cost;
  }

  Energy energyTerms() {
    return sums.energyTerms();
  }

  /** When the last task's setup or empty leg started. */
  public double lastPreparationStart() {
    return state.preparationStart;
  }

  /** When the last task's operation or loaded leg started. */
  public double lastStart() {
    return state.start;
  }

  /** Returns the idle time. The setup and the work may each wait, even with the job there. */
  private double processPriced(
      Pricing prices, int operation, int machine, int level, double setup, double work) {
    int job = shop.jobOf[operation];
    Levels levels = shop.machineLevels[machine];
    double free = free(machine);
    double setupFrom = Math.max(free, extras.preparationFrom(operation));
    double workFrom = Math.max(state.ready[job], extras.workFrom(operation));
    double setupStart =
        timing.setupStart(machine, state.ready[job], setupFrom, workFrom, setup, work);
    double start =
        Math.max(workFrom, timing.operationStart(machine, workFrom, setupStart, setup, work));
    double end = timing.endFrom(machine, start, work);
    double setupEnd = timing.endFrom(machine, setupStart, setup);
    sums.cost +=
        prices.of(machine, levels.standbyPower, free, end)
            + prices.of(
                machine, shop.setupPower[machine] - levels.standbyPower, setupStart, setupEnd)
            + prices.of(machine, levels.onTop(level), start, end);
    state.occupy(machine, job, setupStart, start, end, shop.lag[operation]);
    return Math.max(0, timing.openTime(machine, free, start) - setup);
  }

  private void transport(int task, int[] resources, int level) {
    int origin = shop.origin(task, resources);
    int target = shop.target(task, resources);
    if (origin != target) {
      carry(task, origin, target, resources[task], level);
    }
  }

  private double setup(int job, int machine) {
    return shop.setup[machine][state.standing[machine]][shop.family[job]];
  }
}
