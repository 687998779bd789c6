package ejsp.replan;

import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A state that moves on as it is told of timed tasks. It starts as the shop's own. */
final class Tally {
  private final Shop shop;
  private final Parts parts;
  private final Map<String, State.OfJob> jobs = new LinkedHashMap<>();
  private final Map<String, State.OfMachine> machines = new LinkedHashMap<>();
  private final Map<String, State.OfVehicle> vehicles = new LinkedHashMap<>();
  private final Map<String, State.OfCharger> chargers = new LinkedHashMap<>();

  Tally(Shop shop, Parts parts) {
    this.shop = shop;
    this.parts = parts;
    State first = shop.standing();
    shop.jobs().forEach(each -> jobs.put(each.id(), first.of(each)));
    shop.machines().forEach(each -> machines.put(each.id(), first.of(each)));
    shop.vehicles().forEach(each -> vehicles.put(each.id(), first.of(each)));
    shop.chargers().forEach(each -> chargers.put(each.id(), first.of(each)));
  }

  State.OfJob job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }

  State.OfMachine machine(String id) {
    return Objects.requireNonNull(machines.get(id));
  }

  State.OfVehicle vehicle(String id) {
    return Objects.requireNonNull(vehicles.get(id));
  }

  State.OfCharger charger(String id) {
    return Objects.requireNonNull(chargers.get(id));
  }

  /** The machine is set up for the operation's job from this time on. */
  void setUp(Processing entry, double end) {
    Job job = parts.job(entry.job());
    String key = shop.families().isEmpty() ? job.id() : job.family();
    machines.put(entry.machine(), new State.OfMachine(key, end));
  }

  void process(Processing entry) {
    setUp(entry, entry.end());
    jobs.put(
        entry.job(), new State.OfJob(entry.step(), placeOf(entry), entry.end() + parts.lag(entry)));
  }

  void restoreJob(String id, State earlier) {
    jobs.put(id, earlier.of(parts.job(id)));
  }

  void restoreMachine(String id, State earlier) {
    machines.put(id, earlier.of(shop.machines().get(parts.machine(id))));
  }

  void restoreVehicle(String id, State earlier) {
    vehicles.put(id, earlier.of(shop.vehicles().get(parts.vehicle(id))));
  }

  /** Does nothing for a vehicle that is gone. */
  void park(String vehicle, State.OfVehicle stands) {
    vehicles.replace(vehicle, stands);
  }

  /** The job lies where its vehicle then stands. */
  void deliver(Transport entry, State.OfVehicle stands) {
    park(entry.vehicle(), stands);
    jobs.put(
        entry.job(), new State.OfJob(job(entry.job()).done(), stands.location(), entry.dropoff()));
  }

  /** Takes the charges of one charger in their order. The charger may be gone. */
  void charge(Charge entry, State.OfVehicle stands) {
    park(entry.vehicle(), stands);
    chargers.replace(entry.charger(), new State.OfCharger(entry.end()));
  }

  /** Null in a shop without vehicles. */
  @Nullable String placeOf(Processing entry) {
    return shop.vehicles().isEmpty()
        ? null
        : shop.machines().get(parts.machine(entry.machine())).location();
  }

  /** The state at a time. It leaves out what goes without saying, so that people can read it. */
  State at(double now) {
    Map<String, State.OfJob> ofJobs = new LinkedHashMap<>();
    for (Job job : shop.jobs()) {
      State.OfJob each = job(job.id());
      double ready = after(Math.max(now, job.release()), each.ready());
      if (each.done() > 0 || each.location() != null || ready > 0) {
        ofJobs.put(job.id(), new State.OfJob(each.done(), each.location(), ready));
      }
    }
    Map<String, State.OfMachine> ofMachines = new LinkedHashMap<>(machines);
    ofMachines.replaceAll(
        (id, each) -> new State.OfMachine(each.setUpFor(), after(now, each.ready())));
    ofMachines.values().removeIf(new State.OfMachine(null, 0)::equals);
    Map<String, State.OfVehicle> ofVehicles = new LinkedHashMap<>(vehicles);
    ofVehicles.replaceAll(
        (id, each) ->
            new State.OfVehicle(each.location(), after(now, each.ready()), each.charge()));
    ofVehicles.values().removeIf(new State.OfVehicle(null, 0)::equals);
    Map<String, State.OfCharger> ofChargers = new LinkedHashMap<>(chargers);
    ofChargers.values().removeIf(each -> each.ready() <= now);
    return new State(now, ofJobs, ofMachines, ofVehicles, ofChargers);
  }

  private static double after(double implied, double ready) {
    return ready > implied ? ready : 0;
  }
}
