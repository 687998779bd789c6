package ejsp.replan;

import ejsp.schedule.Processing;
import ejsp.schedule.Tasks;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;

/** Looks up in today's shop what an old schedule names. Any of it may be gone. */
final class Parts {
  private final Shop shop;
  private final Map<String, Integer> jobs = new HashMap<>();
  private final Map<String, Integer> machines = new HashMap<>();
  private final Map<String, Integer> vehicles = new HashMap<>();
  private final Map<String, Integer> chargers = new HashMap<>();

  Parts(Shop shop) {
    this.shop = shop;
    shop.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
    shop.machines().forEach(machine -> machines.put(machine.id(), machines.size()));
    shop.vehicles().forEach(vehicle -> vehicles.put(vehicle.id(), vehicles.size()));
    shop.chargers().forEach(charger -> chargers.put(charger.id(), chargers.size()));
  }

  boolean has(String job) {
    return jobs.containsKey(job);
  }

  /** The position of a job that the shop has. */
  int position(String job) {
    return Objects.requireNonNull(jobs.get(job));
  }

  Job job(String id) {
    return shop.jobs().get(position(id));
  }

  /** The machine's position, or -1. */
  int machine(String id) {
    return machines.getOrDefault(id, -1);
  }

  /** The vehicle's position, or -1. */
  int vehicle(String id) {
    return vehicles.getOrDefault(id, -1);
  }

  /** The charger's position, or -1. */
  int charger(String id) {
    return chargers.getOrDefault(id, -1);
  }

  /** False too for a vehicle that is gone. */
  boolean hasBattery(String vehicle) {
    return vehicle(vehicle) >= 0 && shop.vehicles().get(vehicle(vehicle)).battery() != null;
  }

  /** What the operation takes today. Empty if its job has no such step on that machine. */
  OptionalDouble work(Processing entry) {
    Job job = job(entry.job());
    List<Operation> steps = job.routing();
    boolean hasStep = entry.step() >= 1 && entry.step() <= steps.size();
    Double time = hasStep ? steps.get(entry.step() - 1).times().get(entry.machine()) : null;
    return time == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(time * job.quantity() / entry.speed());
  }

  /** The lag after an operation that has {@link #work}. */
  double lag(Processing entry) {
    return job(entry.job()).routing().get(entry.step() - 1).lag();
  }

  /** Leaves out the tasks of jobs that are gone, and the charges of batteries that are. */
  Tasks present(Tasks tasks) {
    return tasks.where((job, step) -> has(job)).whereCharges(each -> hasBattery(each.vehicle()));
  }

  /** Leaves out the charges at chargers that are gone. */
  Tasks atPresentChargers(Tasks tasks) {
    return tasks.whereCharges(each -> charger(each.charger()) >= 0);
  }

  /** Whether the shop's state has this step of a present job as done. */
  boolean isDone(String job, int step) {
    return step <= shop.standing().of(job(job)).done();
  }
}
