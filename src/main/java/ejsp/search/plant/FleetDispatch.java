package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.ShopFloor;
import ejsp.search.Dice;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the vehicles their trips, for machines whose orders a relaxed timetable has settled. Next
 * comes the trip that can start first, with a handicap for a long empty leg and for time to spare.
 */
final class FleetDispatch {
  private final Timetable table;
  private final Slack slack;
  private final CompiledShop shop;
  private final ShopFloor floor;
  private final double emptyWeight;
  private final double spareWeight;
  private final double typicalTrip;

  /** As in a plan. */
  private final int[] order;

  private final int[] resources;
  private final int[] levels;
  private int count;

  /** The next task of each job and of each machine, and where each vehicle is. */
  private final int[] nextOfJob;

  private final int[] nextOfMachine;
  private final int[] location;

  /** The jobs whose next task is a trip. */
  private final BitSet waiting = new BitSet();

  /** The operations' waits. The stops are added. */
  private final Extras extras;

  private final @Nullable TopUps topUps;

  /** The handicaps are drawn, so several tries differ. */
  FleetDispatch(Timetable table, Extras extras, Dice dice) {
    this.table = table;
    this.extras = extras;
    slack = new Slack(table);
    slack.keepPromises(table.makespan());
    slack.update();
    shop = table.shop;
    floor = new ShopFloor(shop);
    floor.follow(extras);
    topUps =
        shop.charging == null || !table.plant.plansCharges
            ? null
            : new TopUps(shop.charging, floor, dice);
    typicalTrip =
        Math.max(1e-9, Arrays.stream(table.travel).filter(delay -> delay > 0).average().orElse(0));
    emptyWeight = PLANT.mostEmptyHandicap() * dice.uniform();
    spareWeight = PLANT.mostSpareHandicap() * dice.uniform() * typicalTrip;
    Plan machines = Timetables.planOf(table);
    order = new int[shop.taskCount];
    resources = machines.resources();
    levels = machines.levels();
    nextOfJob = Arrays.copyOf(shop.firstTask, shop.jobCount);
    nextOfMachine =
        IntStream.range(0, shop.machineCount)
            .map(machine -> table.next[table.marker(machine)])
            .toArray();
    location = shop.vehicleStart.clone();
  }

  Plan run() {
    Deque<Integer> moving = new ArrayDeque<>(IntStream.range(0, shop.jobCount).boxed().toList());
    while (true) {
      while (!moving.isEmpty()) {
        goOn(moving.remove(), moving);
      }
      if (waiting.isEmpty()) {
        return new Plan(order, resources, levels, extras);
      }
      int job = mostPressing();
      carry(nextOfJob[job]);
      waiting.clear(job);
      moving.add(job);
    }
  }

  /**
   * Takes a job as far as it gets without a vehicle, and notes the jobs that were queued behind it.
   */
  private void goOn(int job, Deque<Integer> moving) {
    for (int task = nextOfJob[job]; task <= shop.lastTask(job); task++) {
      if (shop.isOperation[task]) {
        if (nextOfMachine[resources[task]] != task) {
          return;
        }
        int follower = table.next[task];
        nextOfMachine[resources[task]] = follower;
        if (table.isTask(follower)) {
          moving.add(shop.jobOf[follower]);
        }
      } else if (shop.needsTrip(task, resources)) {
        waiting.set(job);
        return;
      }
      play(task);
    }
  }

  /** Ranks the trips for the vehicle that can set out first. */
  private int mostPressing() {
    int vehicle = 0;
    for (int other = 1; other < shop.vehicleCount; other++) {
      vehicle = setsOut(other) < setsOut(vehicle) ? other : vehicle;
    }
    double setsOut = setsOut(vehicle);
    int best = -1;
    double lowest = Double.POSITIVE_INFINITY;
    for (int job = waiting.nextSetBit(0); job >= 0; job = waiting.nextSetBit(job + 1)) {
      double rank = floor.ready(job) < lowest ? rank(nextOfJob[job], vehicle, setsOut) : lowest;
      if (rank < lowest) {
        best = job;
        lowest = rank;
      }
    }
    return best;
  }

  private double rank(int trip, int vehicle, double setsOut) {
    int job = shop.jobOf[trip];
    double emptyLeg = emptyLeg(trip, vehicle);
    double pickup = Math.max(floor.ready(job), setsOut + emptyLeg);
    double spare =
        slack.latestReady(trip == shop.lastTask(job) ? table.jobMarker(job) : trip + 1) - pickup;
    // The fourth root grows about like a logarithm here, and is much quicker.
    return pickup
        + emptyWeight * emptyLeg
        + spareWeight * Math.sqrt(Math.sqrt(Math.max(0, spare) / typicalTrip));
  }

  private void carry(int trip) {
    int origin = shop.origin(trip, resources);
    int target = shop.target(trip, resources);
    double lowest = Double.POSITIVE_INFINITY;
    for (int vehicle = 0; vehicle < shop.vehicleCount; vehicle++) {
      int top = shop.vehicleLevels[vehicle].top();
      double rank =
          floor.dropoffBy(vehicle, shop.jobOf[trip], origin, target, top)
              + emptyWeight * emptyLeg(trip, vehicle);
      if (rank < lowest) {
        lowest = rank;
        resources[trip] = vehicle;
      }
    }
    levels[trip] = shop.vehicleLevels[resources[trip]].top();
    if (topUps != null) {
      extras.setStop(
          trip, topUps.before(resources[trip], shop.jobOf[trip], origin, target, levels[trip]));
    }
    location[resources[trip]] = target;
    play(trip);
  }

  private double setsOut(int vehicle) {
    int resource = shop.machineCount + vehicle;
    return table.plant.shifts[resource].unbrokenEnd(floor.free(resource), typicalTrip)
        - typicalTrip;
  }

  private double emptyLeg(int trip, int vehicle) {
    return table.plant.preparation(
        shop.machineCount + vehicle,
        location[vehicle],
        shop.origin(trip, resources),
        shop.vehicleLevels[vehicle].top());
  }

  private void play(int task) {
    floor.advance(task, resources, levels[task]);
    order[count++] = task;
    nextOfJob[shop.jobOf[task]]++;
  }
}
