package ejsp.report;

import ejsp.schedule.Charge;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Charger;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Follows the vehicles of one valid schedule from place to place, by way of their chargers. */
final class TripLists {

  /** One step of a job's route, counted from 1. */
  private record StepOfJob(int job, int step) {}

  private final Shop shop;
  private final Layout layout;
  private final Map<String, Integer> jobs;
  private final Schedule schedule;
  private final Map<Transport, Charge> chargeBefore;
  private final Map<Charge, Double> turns = new HashMap<>();
  private final Map<StepOfJob, Integer> places = new HashMap<>();

  /** Where the vehicle that is followed stands, and from when. */
  private int place;

  private double free;

  /** Takes the position of each job by its id, and the schedule's operations. */
  TripLists(Shop shop, Map<String, Integer> jobs, Schedule schedule, List<TimedTask> operations) {
    this.shop = shop;
    this.jobs = jobs;
    this.schedule = schedule;
    layout = Objects.requireNonNull(shop.layout());
    chargeBefore = Charge.byNextTrip(schedule.charges(), schedule.transports());
    shop.chargers().forEach(this::findTurnsAt);
    int[] placeOf =
        shop.machines().stream().map(Machine::location).mapToInt(this::placeOf).toArray();
    operations.forEach(
        task -> places.put(new StepOfJob(task.job(), task.step()), placeOf[task.resource()]));
  }

  /** The trips of each vehicle, in the order in which it makes them. */
  List<TimedTask> all() {
    Map<String, List<Transport>> queues =
        schedule.transports().stream()
            .sorted(Transport.IN_TIME)
            .collect(Collectors.groupingBy(Transport::vehicle));
    List<TimedTask> trips = new ArrayList<>();
    int resource = shop.machines().size();
    for (Vehicle vehicle : shop.vehicles()) {
      State.OfVehicle first = shop.standing().of(vehicle);
      place = placeOf(layout.orSource(first.location()));
      free = first.ready();
      for (Transport entry : queues.getOrDefault(vehicle.id(), List.of())) {
        Charge charge = chargeBefore.get(entry);
        trips.add(carry(resource, vehicle, entry, charge == null ? null : stop(vehicle, charge)));
      }
      resource++;
    }
    return trips;
  }

  private void findTurnsAt(Charger charger) {
    double turn = shop.standing().of(charger).ready();
    for (Charge charge :
        schedule.charges().stream()
            .filter(each -> each.charger().equals(charger.id()))
            .sorted(Charge.IN_TIME)
            .toList()) {
      // A charge of length 0 may lie within another, and takes nobody's turn.
      turns.put(charge, Math.min(turn, charge.start()));
      turn = charge.end() > charge.start() ? Math.max(turn, charge.end()) : turn;
    }
  }

  private TimedCharge stop(Vehicle vehicle, Charge entry) {
    int charger = shop.chargers().stream().map(Charger::id).toList().indexOf(entry.charger());
    int there = placeOf(shop.chargers().get(charger).location());
    TimedCharge charge =
        new TimedCharge(
            charger,
            TaskLists.level(entry.speed(), vehicle.speeds()),
            free,
            entry.emptyStart(),
            Math.min(entry.start(), entry.emptyStart() + legTo(there, entry.speed())),
            Objects.requireNonNull(turns.get(entry)),
            entry.start(),
            entry.end());
    place = there;
    free = entry.end();
    return charge;
  }

  private TimedTask carry(
      int resource, Vehicle vehicle, Transport entry, @Nullable TimedCharge charge) {
    int job = Objects.requireNonNull(jobs.get(entry.job()));
    String lies = layout.orSource(shop.standing().of(shop.jobs().get(job)).location());
    int origin =
        places.computeIfAbsent(new StepOfJob(job, entry.step() - 1), unused -> placeOf(lies));
    int target =
        places.computeIfAbsent(new StepOfJob(job, entry.step()), unused -> placeOf(layout.sink()));
    TimedTask trip =
        new TimedTask(
            resource,
            job,
            entry.step(),
            TaskLists.level(entry.speed(), vehicle.speeds()),
            free,
            entry.emptyStart(),
            Math.min(entry.pickup(), entry.emptyStart() + legTo(origin, entry.speed())),
            entry.pickup(),
            entry.dropoff(),
            origin,
            target,
            charge);
    place = target;
    free = entry.dropoff();
    return trip;
  }

  private double legTo(int there, double speed) {
    return layout.distances().get(place, there) / speed;
  }

  private int placeOf(@Nullable String location) {
    return location == null ? -1 : layout.locations().indexOf(location);
  }
}
