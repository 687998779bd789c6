package ejsp.replan;

import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.plan.Timing;
import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Transport;
import ejsp.shop.Layout;
import ejsp.shop.State;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The vehicles' part of a {@link Rerun}: it times the trips and the charges. */
final class FleetRerun {
  /** A task with its new times, and how its vehicle stands after its empty leg and at its end. */
  record Driven<T>(T entry, State.OfVehicle arrived, State.OfVehicle finished) {}

  /** By vehicle: when the first leg starts for which its battery does not last. */
  final Map<String, Double> runOuts = new LinkedHashMap<>();

  private final CompiledShop shop;
  private final Timing timing;
  private final Parts parts;
  private final Tally tally;

  FleetRerun(CompiledShop shop, Parts parts, Tally tally) {
    this.shop = shop;
    this.parts = parts;
    this.tally = tally;
    timing = shop.timing;
  }

  /** Empty if a leg no longer fits the vehicle's shifts. */
  Optional<Driven<Transport>> carry(Transport planned, String origin, String target) {
    Optional<Driven<Transport>> timed =
        parts.vehicle(planned.vehicle()) < 0
            ? Optional.of(asPlanned(planned, origin, target))
            : driven(planned, origin, target);
    timed.ifPresent(trip -> tally.deliver(trip.entry, trip.finished));
    return timed;
  }

  /** The vehicle has to have a battery. Empty if the leg no longer fits its shifts. */
  Optional<Driven<Charge>> charge(Charge planned) {
    Optional<Driven<Charge>> timed =
        parts.charger(planned.charger()) < 0 ? Optional.of(asPlanned(planned)) : driven(planned);
    timed.ifPresent(stop -> tally.charge(stop.entry, stop.finished));
    return timed;
  }

  /** The same charge for a vehicle that stands at its charger like this. It lasts until full. */
  Driven<Charge> filled(Charge entry, State.OfVehicle arrived) {
    int vehicle = parts.vehicle(entry.vehicle());
    double full = entry.start() + charging().fillingTime(vehicle, held(vehicle, arrived));
    // Noise in the last digits would move every later task of an unchanged schedule.
    double end = Objectives.same(full, entry.end()) ? Math.max(entry.start(), entry.end()) : full;
    return new Driven<>(
        new Charge(
            entry.vehicle(),
            entry.charger(),
            entry.speed(),
            entry.emptyStart(),
            entry.start(),
            end),
        arrived,
        new State.OfVehicle(arrived.location(), end, charging().capacity[vehicle]));
  }

  private Optional<Driven<Transport>> driven(Transport planned, String origin, String target) {
    Drive drive = new Drive(planned.vehicle(), planned.speed());
    State.OfVehicle stands = tally.vehicle(drive.id);
    double emptyLeg = drive.leg(stands.location(), origin);
    double loadedLeg = drive.leg(origin, target);
    if (!timing.canDrive(drive.resource, emptyLeg, loadedLeg)) {
      return Optional.empty();
    }
    double emptyStart = drive.setOff(planned.emptyStart(), emptyLeg);
    double pickup =
        timing.pickup(drive.resource, earliestPickup(planned), emptyStart, emptyLeg, loadedLeg);
    double dropoff = timing.endFrom(drive.resource, pickup, loadedLeg);
    State.OfVehicle arrived = drive.move(stands, origin, emptyStart, emptyStart + emptyLeg);
    return Optional.of(
        new Driven<>(
            new Transport(
                planned.job(), planned.step(), drive.id, drive.speed, emptyStart, pickup, dropoff),
            arrived,
            drive.move(arrived, target, pickup, dropoff)));
  }

  private Optional<Driven<Charge>> driven(Charge planned) {
    Drive drive = new Drive(planned.vehicle(), planned.speed());
    State.OfVehicle stands = tally.vehicle(drive.id);
    String place = shop.shop.chargers().get(parts.charger(planned.charger())).location();
    double leg = drive.leg(stands.location(), place);
    if (!timing.canDrive(drive.resource, leg, 0)) {
      return Optional.empty();
    }
    double emptyStart = drive.setOff(planned.emptyStart(), leg);
    double free = tally.charger(planned.charger()).ready();
    double start = Math.max(emptyStart + leg, Math.max(free, planned.start()));
    return Optional.of(
        filled(
            new Charge(drive.id, planned.charger(), drive.speed, emptyStart, start, planned.end()),
            drive.move(stands, place, emptyStart, emptyStart + leg)));
  }

  /** Of a vehicle that is gone, nothing is known but how long its trips were to take. */
  private Driven<Transport> asPlanned(Transport planned, String origin, String target) {
    double pickup = earliestPickup(planned);
    double dropoff = pickup + Math.max(0, planned.dropoff() - planned.pickup());
    return new Driven<>(
        new Transport(
            planned.job(),
            planned.step(),
            planned.vehicle(),
            planned.speed(),
            pickup,
            pickup,
            dropoff),
        new State.OfVehicle(origin, pickup),
        new State.OfVehicle(target, dropoff));
  }

  /** Nobody knows where a charger stood that is gone, so the vehicle is filled where it is. */
  private Driven<Charge> asPlanned(Charge planned) {
    State.OfVehicle stands = tally.vehicle(planned.vehicle());
    double start = Math.max(stands.ready(), planned.start());
    double end = start + Math.max(0, planned.end() - planned.start());
    double full = charging().capacity[parts.vehicle(planned.vehicle())];
    return new Driven<>(
        new Charge(planned.vehicle(), planned.charger(), planned.speed(), start, start, end),
        stands,
        new State.OfVehicle(stands.location(), end, full));
  }

  private double earliestPickup(Transport planned) {
    return Math.max(tally.job(planned.job()).ready(), planned.pickup());
  }

  private double held(int vehicle, State.OfVehicle stands) {
    return Objects.requireNonNullElse(stands.charge(), charging().capacity[vehicle]);
  }

  private Charging charging() {
    return Objects.requireNonNull(shop.charging);
  }

  private int place(@Nullable String name) {
    Layout layout = Objects.requireNonNull(shop.shop.layout());
    return layout.locations().indexOf(layout.orSource(name));
  }

  /** A vehicle at the one of its speeds that is nearest to the planned. */
  private final class Drive {
    final String id;
    final int resource;
    final double speed;
    private final int vehicle;
    private final int level;

    Drive(String id, double plannedSpeed) {
      this.id = id;
      vehicle = parts.vehicle(id);
      resource = shop.machineCount + vehicle;
      level = shop.vehicleLevels[vehicle].nearest(plannedSpeed);
      speed = shop.vehicleLevels[vehicle].speed[level];
    }

    double leg(@Nullable String from, String to) {
      return shop.distance[place(from)][place(to)] / speed;
    }

    double setOff(double planned, double leg) {
      return timing.emptyStart(resource, Math.max(tally.vehicle(id).ready(), planned), leg);
    }

    /**
     * The plant is believed to have made a leg even if today's battery would not last for it. The
     * vehicle then keeps the least with which it can go on: enough to get to a charger.
     */
    State.OfVehicle move(State.OfVehicle from, String to, double start, double end) {
      if (!parts.hasBattery(id)) {
        return new State.OfVehicle(to, end);
      }
      Charging charging = charging();
      double left =
          held(vehicle, from) - charging.use(vehicle, level, place(from.location()), place(to));
      if (!charging.lasts(vehicle, left)) {
        runOuts.putIfAbsent(id, start);
        left = Math.min(charging.reserve(vehicle, place(to)), charging.capacity[vehicle]);
      }
      return new State.OfVehicle(to, end, Math.max(0, left));
    }
  }
}
