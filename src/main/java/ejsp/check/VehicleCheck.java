package ejsp.check;

import ejsp.schedule.Charge;
import ejsp.schedule.Transport;
import ejsp.shop.Charger;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a vehicle makes one trip or charge at a time, with all legs in full. Adds up its part
 * of the energy terms E4 and E5.
 */
final class VehicleCheck {
  private final Shop shop;
  private final Vehicle vehicle;
  private final Layout layout;
  private final Findings findings;
  private final OpenTime time;
  private final BatteryCheck battery;
  private final Meter.Socket socket;

  /** Null after a task whose end is not known, so that the next empty leg cannot be checked. */
  private @Nullable String place;

  private double free;
  private double standby;

  double drivingEnergy;

  VehicleCheck(Shop shop, Vehicle vehicle, Meter meter, Findings findings) {
    this.shop = shop;
    this.vehicle = vehicle;
    this.findings = findings;
    layout = Objects.requireNonNull(shop.layout());
    time = new OpenTime(shop, vehicle.availability());
    battery = new BatteryCheck(shop, vehicle, findings);
    socket = meter.socket(vehicle.availability(), time);
    place = layout.orSource(shop.standing().of(vehicle).location());
    free = shop.standing().of(vehicle).ready();
  }

  /** Takes the vehicle's transports and charges in order of time. */
  void run(List<?> queue, Map<Transport, JobCheck.TripEnds> legs) {
    double ready = free;
    for (Object task : queue) {
      if (task instanceof Transport entry) {
        carry(entry, legs.get(entry));
      } else {
        charge((Charge) task);
      }
    }
    battery.finish();
    socket.draw(vehicle.standbyPower(), ready, free);
  }

  double standbyEnergy() {
    return standby * vehicle.standbyPower();
  }

  private void carry(Transport entry, JobCheck.@Nullable TripEnds leg) {
    checkFree(entry, entry.emptyStart());
    double power = findings.power(entry, entry.speed(), vehicle.speeds());
    String origin = leg == null ? null : leg.origin();
    double empty = emptyLeg(entry, origin, entry.speed(), entry.emptyStart(), entry.pickup());
    double loaded = leg == null ? 0 : loadedLeg(entry, leg);
    checkOpen(entry, "loaded leg", entry.pickup(), entry.dropoff());
    draw(power, entry.emptyStart(), empty);
    draw(power, entry.pickup() + vehicle.loadTime(), loaded);
    battery.drive(entry, (empty + loaded) * power);
    drivingEnergy += (empty + loaded) * power;
    // The gaps are added one by one. Subtracting all driving from the last drop-off would lose
    // digits where times are large.
    standby += (entry.pickup() - (free + empty)) + (entry.dropoff() - (entry.pickup() + loaded));
    arrive(leg == null ? null : leg.target(), entry.dropoff());
  }

  private void charge(Charge entry) {
    checkFree(entry, entry.emptyStart());
    double power = findings.power(entry, entry.speed(), vehicle.speeds());
    String there = placeOf(entry);
    double empty = emptyLeg(entry, there, entry.speed(), entry.emptyStart(), entry.start());
    draw(power, entry.emptyStart(), empty);
    battery.drive(entry, empty * power);
    battery.fill(entry);
    drivingEnergy += empty * power;
    standby += entry.end() - (free + empty);
    arrive(there, entry.end());
  }

  private @Nullable String placeOf(Charge entry) {
    for (Charger charger : shop.chargers()) {
      if (charger.id().equals(entry.charger())) {
        return charger.location();
      }
    }
    findings.add(Rule.WRONG_RESOURCE, "%s uses a charger that the shop does not have", entry);
    return null;
  }

  private void draw(double power, double start, double length) {
    socket.draw(power - vehicle.standbyPower(), start, start + length);
  }

  private void arrive(@Nullable String there, double end) {
    standby += Math.max(0, free - end) - time.closed(free, end);
    place = there;
    free = Math.max(free, end);
  }

  private void checkFree(Object task, double start) {
    if (!Findings.notAfter(free, start)) {
      findings.add(
          Rule.VEHICLE_OVERLAP,
          "%s sets off at %s, but the vehicle is free from %s",
          task,
          findings.at(start),
          findings.at(free));
    }
  }

  /** Returns its length, which is 0 if one of its ends is not known. */
  private double emptyLeg(
      Object task, @Nullable String there, double speed, double start, double needed) {
    if (place == null || there == null) {
      return 0;
    }
    double length = distance(place, there) / speed;
    if (!Findings.notAfter(start + length, needed)) {
      findings.add(
          Rule.SHORT_EMPTY_LEG,
          "%s sets off at %s and %s at %s, but %s to %s takes %s",
          task,
          findings.at(start),
          task instanceof Charge ? "starts" : "picks up",
          findings.at(needed),
          place,
          there,
          findings.length(length));
    }
    checkOpen(task, "empty leg", start, start + length);
    return length;
  }

  private double loadedLeg(Transport entry, JobCheck.TripEnds leg) {
    double length = distance(leg.origin(), leg.target()) / entry.speed();
    double handling = vehicle.loadTime() + vehicle.unloadTime();
    if (!Findings.sameTime(entry.pickup() + length + handling, entry.dropoff())) {
      findings.add(
          Rule.WRONG_LENGTH,
          "%s picks up at %s and drops off at %s, but %s to %s takes %s%s",
          entry,
          findings.at(entry.pickup()),
          findings.at(entry.dropoff()),
          leg.origin(),
          leg.target(),
          findings.length(length + handling),
          handling > 0 ? " with loading and unloading" : "");
    }
    return length;
  }

  private void checkOpen(Object task, String part, double from, double to) {
    double closed = time.closed(from, to);
    if (closed > 0 && !Findings.notAfter(to + closed, to)) {
      findings.add(
          Rule.VEHICLE_OVERLAP,
          "the %s of %s lasts from %s to %s%s, and a vehicle cannot pause",
          part,
          task,
          findings.at(from),
          findings.at(to),
          findings.closedFor(closed));
    }
  }

  private double distance(String from, String to) {
    return layout.distances().get(layout.locations().indexOf(from), layout.locations().indexOf(to));
  }
}
