package ejsp.replan;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.plan.Stop;
import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The plan that changes least: the old queues, machines, vehicles, speeds and charges, and under a
 * tariff the old times as waits. New work goes behind all old work, by due time. It, and work that
 * has lost its machine or vehicle, takes the one on which it ends soonest, at top speed.
 */
final class Repair {
  private final CompiledShop shop;
  private final Parts parts;
  private final Map<String, Integer> jobs = new HashMap<>();

  /** By task, as in a plan. */
  private final int[] resources;

  private final int[] levels;

  /** By task: its old start, or NaN, and its turn in an order that all old queues agree with. */
  private final double[] starts;

  private final int[] turns;
  private int turn;

  /** The tasks that keep their machine or vehicle. */
  private final BitSet kept = new BitSet();

  private final Extras extras;

  /** The old charges, by the trip that now follows each. */
  private final Map<Transport, Charge> charges;

  private final Plan plan;

  /** Passes over the old tasks that the shop no longer has. */
  Repair(CompiledShop shop, Tasks old) {
    this.shop = shop;
    parts = new Parts(shop.shop);
    shop.jobs.forEach(job -> jobs.put(job.id(), jobs.size()));
    resources = shop.firstChoices();
    levels = new int[shop.taskCount];
    starts = new double[shop.taskCount];
    Arrays.fill(starts, Double.NaN);
    turns = new int[shop.taskCount];
    extras = new Extras(shop);
    Tasks left = parts.atPresentChargers(old.where(this::isLeft));
    charges = Charge.byNextTrip(left.charges(), left.transports());
    TaskOrder.visit(left, this::keep, this::keep, charge -> {});
    int[] order = order();
    assignTheRest(order);
    plan = new Plan(order, resources, levels, extras);
  }

  Plan plan() {
    return plan;
  }

  /** Whether some trip is new, or has lost its vehicle. */
  boolean hasNewTrips() {
    return IntStream.range(0, shop.taskCount)
        .anyMatch(
            task -> !shop.isOperation[task] && !kept.get(task) && shop.needsTrip(task, resources));
  }

  private boolean isLeft(String id, int step) {
    Integer job = jobs.get(id);
    return job != null && step > shop.stepsDone[job] && step <= shop.step(shop.lastTask(job));
  }

  private void keep(Processing entry) {
    int task = transport(entry.job(), entry.step()) + 1;
    if (entry.step() > parts.job(entry.job()).routing().size()) {
      return;
    }
    note(task, entry.start());
    if (parts.work(entry).isPresent()) {
      resources[task] = parts.machine(entry.machine());
      levels[task] = shop.machineLevels[resources[task]].nearest(entry.speed());
      extras.setWaits(task, entry.setupStart(), entry.start());
      kept.set(task);
    }
  }

  private void keep(Transport entry) {
    int task = transport(entry.job(), entry.step());
    note(task, entry.pickup());
    if (parts.vehicle(entry.vehicle()) >= 0) {
      resources[task] = parts.vehicle(entry.vehicle());
      levels[task] = shop.vehicleLevels[resources[task]].nearest(entry.speed());
      extras.setWaits(task, entry.emptyStart(), entry.pickup());
      Charge charge = charges.get(entry);
      if (charge != null) {
        extras.setStop(task, stop(charge));
      }
      kept.set(task);
    }
  }

  /** A charge takes the first gap at its charger, so it keeps its turn by keeping its time. */
  private Stop stop(Charge charge) {
    return new Stop(
        parts.charger(charge.charger()),
        shop.vehicleLevels[parts.vehicle(charge.vehicle())].nearest(charge.speed()),
        charge.emptyStart(),
        charge.start());
  }

  private void note(int task, double start) {
    starts[task] = start;
    turns[task] = turn++;
  }

  private int transport(String job, int step) {
    return shop.transportTask(Objects.requireNonNull(jobs.get(job)), step);
  }

  /** A task that is new goes just before the next of its job, and without one at the end. */
  private int[] order() {
    int[] byDueTime =
        Ranking.ascending(
            shop.jobs.stream()
                .mapToDouble(job -> Objects.requireNonNullElse(job.due(), 1e16))
                .toArray());
    for (int job : byDueTime) {
      double start = Double.POSITIVE_INFINITY;
      int next = turn++;
      for (int task = shop.lastTask(job); task >= shop.firstTask[job]; task--) {
        boolean isNew = Double.isNaN(starts[task]);
        start = isNew ? start : Math.min(start, starts[task]);
        next = isNew ? next : turns[task];
        starts[task] = start;
        turns[task] = next;
      }
    }
    return IntStream.range(0, shop.taskCount)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingDouble(task -> starts[task])
                .thenComparingInt(task -> turns[task]))
        .mapToInt(task -> task)
        .toArray();
  }

  private void assignTheRest(int[] order) {
    ShopFloor floor = new ShopFloor(shop);
    floor.follow(extras);
    for (int task : order) {
      if (!shop.isOperation[task]) {
        if (task != shop.lastTask(shop.jobOf[task]) && !kept.get(task + 1)) {
          chooseMachine(task + 1, floor);
        }
        if (!kept.get(task) && shop.needsTrip(task, resources)) {
          chooseVehicle(task, floor);
        }
      }
      floor.advance(task, resources, levels[task]);
    }
  }

  private void chooseMachine(int operation, ShopFloor floor) {
    double ready = floor.ready(shop.jobOf[operation]);
    resources[operation] =
        soonest(
            Arrays.stream(shop.choices[operation]),
            machine ->
                shop.timing.endFrom(
                    machine,
                    floor.startOn(machine, operation, ready),
                    shop.baseTime[operation][machine] / shop.machineLevels[machine].topSpeed()));
    levels[operation] = shop.machineLevels[resources[operation]].top();
  }

  private void chooseVehicle(int trip, ShopFloor floor) {
    int origin = shop.origin(trip, resources);
    int target = shop.target(trip, resources);
    resources[trip] =
        soonest(
            IntStream.range(0, shop.vehicleCount),
            vehicle ->
                floor.dropoffBy(
                    vehicle, shop.jobOf[trip], origin, target, shop.vehicleLevels[vehicle].top()));
    levels[trip] = shop.vehicleLevels[resources[trip]].top();
  }

  private static int soonest(IntStream options, IntToDoubleFunction end) {
    return options.boxed().min(Comparator.comparingDouble(end::applyAsDouble)).orElseThrow();
  }
}
