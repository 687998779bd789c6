package ejsp.replan;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.OpenHours;
import ejsp.plan.Timing;
import ejsp.schedule.Processing;
import ejsp.schedule.Transport;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Times an old schedule's tasks under the shop as it is now: on the same resources, at the same
 * speeds, and nothing earlier than planned. They have to come in an order of {@link TaskOrder}.
 */
final class Rerun {
  /** A task with its new times, and when its setup or empty leg ends. */
  record Timed<T>(T entry, double prepared) {}

  final Tally tally;
  private final Shop shop;
  private final Parts parts;
  private final CompiledShop compiled;
  private final Timing timing;
  private final OpenHours[] hours;
  private final Map<String, Integer> setupRows = new HashMap<>();

  Rerun(Shop shop, Parts parts) {
    this.shop = shop;
    this.parts = parts;
    tally = new Tally(shop, parts);
    compiled = new CompiledShop(shop);
    timing = compiled.timing;
    hours = OpenHours.byResource(shop);
    shop.setupNames().forEach(name -> setupRows.put(name, setupRows.size()));
  }

  /** The operation has to be in today's route of its job. */
  Timed<Processing> process(Processing planned) {
    int machine = parts.machine(planned.machine());
    Processing paced = atSpeed(planned, nearest(compiled.machineLevels[machine], planned.speed()));
    double setup = setup(machine, planned);
    double work = parts.work(paced).orElseThrow();
    double free = Math.max(tally.machine(planned.machine()).ready(), planned.setupStart());
    Processing timed;
    do {
      timed = timed(paced, machine, free, setup, work);
      // Waiting for the planned start may run into an outage that the earliest start would miss.
      free = hours[machine].outageEndWithin(timed.setupStart(), timed.end());
    } while (!Double.isNaN(free));
    tally.process(timed);
    return new Timed<>(timed, hours[machine].after(timed.setupStart(), setup));
  }

  /** Empty if a leg no longer fits the vehicle's shifts. */
  Optional<Timed<Transport>> carry(Transport planned, String origin, String target) {
    int vehicle = parts.vehicle(planned.vehicle());
    Optional<Timed<Transport>> timed =
        vehicle < 0 ? Optional.of(asPlanned(planned)) : driven(planned, vehicle, origin, target);
    timed.ifPresent(trip -> tally.deliver(trip.entry, target));
    return timed;
  }

  private Processing timed(
      Processing planned, int machine, double free, double setup, double work) {
    double arrival = tally.job(planned.job()).ready();
    double earliest = Math.max(arrival, planned.start());
    double setupStart = timing.setupStart(machine, arrival, free, setup, work);
    double start =
        Math.max(earliest, timing.operationStart(machine, earliest, setupStart, setup, work));
    return new Processing(
        planned.job(),
        planned.step(),
        planned.machine(),
        planned.speed(),
        setupStart,
        start,
        timing.endFrom(machine, start, work));
  }

  private Optional<Timed<Transport>> driven(
      Transport planned, int vehicle, String origin, String target) {
    int resource = compiled.machineCount + vehicle;
    State.OfVehicle stands = tally.vehicle(planned.vehicle());
    double speed = nearest(compiled.vehicleLevels[vehicle], planned.speed());
    double emptyLeg = distance(stands.location(), origin) / speed;
    double loadedLeg = distance(origin, target) / speed;
    if (!timing.canDrive(resource, emptyLeg, loadedLeg)) {
      return Optional.empty();
    }
    double emptyStart =
        timing.emptyStart(resource, Math.max(stands.ready(), planned.emptyStart()), emptyLeg);
    double pickup =
        timing.pickup(resource, earliestPickup(planned), emptyStart, emptyLeg, loadedLeg);
    double dropoff = timing.endFrom(resource, pickup, loadedLeg);
    return Optional.of(
        new Timed<>(
            new Transport(
                planned.job(),
                planned.step(),
                planned.vehicle(),
                speed,
                emptyStart,
                pickup,
                dropoff),
            emptyStart + emptyLeg));
  }

  /** Of a vehicle that is gone, nothing is known but how long its trips were to take. */
  private Timed<Transport> asPlanned(Transport planned) {
    double pickup = earliestPickup(planned);
    double dropoff = pickup + Math.max(0, planned.dropoff() - planned.pickup());
    return new Timed<>(
        new Transport(
            planned.job(),
            planned.step(),
            planned.vehicle(),
            planned.speed(),
            pickup,
            pickup,
            dropoff),
        pickup);
  }

  private double earliestPickup(Transport planned) {
    return Math.max(tally.job(planned.job()).ready(), planned.pickup());
  }

  private double setup(int machine, Processing entry) {
    int row =
        setupRows.getOrDefault(tally.machine(entry.machine()).setUpFor(), compiled.familyCount);
    return compiled.setup[machine][row][shop.setupIndex(parts.position(entry.job()))];
  }

  private double distance(@Nullable String from, String to) {
    Layout layout = Objects.requireNonNull(shop.layout());
    List<String> places = layout.locations();
    return compiled.distance[places.indexOf(layout.orSource(from))][places.indexOf(to)];
  }

  private static double nearest(Levels levels, double speed) {
    return levels.speed[levels.nearest(speed)];
  }

  private static Processing atSpeed(Processing entry, double speed) {
    return new Processing(
        entry.job(),
        entry.step(),
        entry.machine(),
        speed,
        entry.setupStart(),
        entry.start(),
        entry.end());
  }
}
