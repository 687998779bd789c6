package ejsp.plan;

import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Vehicle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a plan back from a schedule, by merging the orders of its jobs, machines and vehicles. */
final class PlanRecovery {
  private final CompiledShop shop;
  private final boolean keepsTimes;
  private final Map<String, Integer> jobs;
  private final int[] resource;
  private final int[] level;
  private final double[] start;
  private final int[] nextOnResource;
  private final int[] waitsFor;
  private final Extras extras;

  /** By transport: the charge before it. */
  private final Map<Integer, Charge> charges = new HashMap<>();

  /** With {@code keepsTimes}, which needs a tariff, each task waits for its stated times. */
  PlanRecovery(CompiledShop shop, boolean keepsTimes) {
    this.shop = shop;
    this.keepsTimes = keepsTimes;
    jobs = Ids.index(shop.jobs, Job::id);
    resource = new int[shop.taskCount];
    level = new int[shop.taskCount];
    start = new double[shop.taskCount];
    nextOnResource = new int[shop.taskCount];
    Arrays.fill(nextOnResource, -1);
    waitsFor = new int[shop.taskCount];
    Arrays.setAll(waitsFor, task -> task == shop.firstTask[shop.jobOf[task]] ? 0 : 1);
    extras = new Extras(shop);
  }

  Plan recover(Schedule schedule) {
    readMachines(schedule.operations());
    readVehicles(schedule);
    int[] order = merge();
    readStops(order);
    return new Plan(order, resource, level, extras);
  }

  private void readMachines(List<Processing> operations) {
    Map<String, Integer> machines = Ids.index(shop.shop.machines(), Machine::id);
    Map<String, Integer> last = new HashMap<>();
    for (Processing entry : operations.stream().sorted(Processing.IN_TIME).toList()) {
      int task = shop.transportTask(Ids.find(jobs, entry.job()), entry.step()) + 1;
      resource[task] = Ids.find(machines, entry.machine());
      level[task] = shop.machineLevels[resource[task]].nearest(entry.speed());
      start[task] = entry.setupStart();
      keepTimes(task, entry.setupStart(), entry.start());
      link(last.put(entry.machine(), task), task);
    }
  }

  private void readVehicles(Schedule schedule) {
    Map<String, Integer> vehicles = Ids.index(shop.shop.vehicles(), Vehicle::id);
    Map<String, Integer> last = new HashMap<>();
    Map<Transport, Charge> before = Charge.byNextTrip(schedule.charges(), schedule.transports());
    for (Transport entry : schedule.transports().stream().sorted(Transport.IN_TIME).toList()) {
      int task = shop.transportTask(Ids.find(jobs, entry.job()), entry.step());
      resource[task] = Ids.find(vehicles, entry.vehicle());
      level[task] = shop.vehicleLevels[resource[task]].nearest(entry.speed());
      start[task] = entry.pickup();
      keepTimes(task, entry.emptyStart(), entry.pickup());
      extras.setStop(task, Stop.NONE);
      Charge charge = before.get(entry);
      if (charge != null) {
        charges.put(task, charge);
      }
      link(last.put(entry.vehicle(), task), task);
    }
  }

  private void keepTimes(int task, double preparationStart, double workStart) {
    if (keepsTimes) {
      extras.setWaits(task, preparationStart, workStart);
    }
  }

  /**
   * A charge takes the first gap at its charger. So it has to wait for those that came before it
   * there but are played after it, or it might take their place.
   */
  private void readStops(int[] order) {
    Map<String, Integer> chargers = Ids.index(shop.shop.chargers(), Charger::id);
    int[] trips = Arrays.stream(order).filter(charges::containsKey).toArray();
    List<Charge> played = Arrays.stream(trips).mapToObj(charges::get).toList();
    for (int index = 0; index < trips.length; index++) {
      Charge charge = played.get(index);
      extras.setStop(
          trips[index],
          new Stop(
              Ids.find(chargers, charge.charger()),
              shop.vehicleLevels[resource[trips[index]]].nearest(charge.speed()),
              keepsTimes ? charge.emptyStart() : 0,
              keepsTimes
                  ? charge.start()
                  : lastEndBefore(charge, played.subList(index, trips.length))));
    }
  }

  private static double lastEndBefore(Charge charge, List<Charge> others) {
    return others.stream()
        .filter(each -> each.charger().equals(charge.charger()))
        .filter(each -> Charge.IN_TIME.compare(each, charge) < 0)
        .mapToDouble(Charge::end)
        .max()
        .orElse(0);
  }

  private void link(@Nullable Integer previous, int task) {
    if (previous != null) {
      nextOnResource[previous] = task;
      waitsFor[task]++;
    }
  }

  /** A topological order. Times alone would not give one among tasks of length 0. */
  private int[] merge() {
    Queue<Integer> ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(task -> start[task])
                .thenComparingInt(task -> task));
    IntStream.range(0, shop.taskCount).filter(task -> waitsFor[task] == 0).forEach(ready::add);
    int[] order = new int[shop.taskCount];
    for (int position = 0; position < order.length; position++) {
      int task = ready.remove();
      order[position] = task;
      if (task != shop.lastTask(shop.jobOf[task]) && --waitsFor[task + 1] == 0) {
        ready.add(task + 1);
      }
      int next = nextOnResource[task];
      if (next >= 0 && --waitsFor[next] == 0) {
        ready.add(next);
      }
    }
    return order;
  }
}
