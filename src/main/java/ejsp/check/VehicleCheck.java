package ejsp.check;

import ejsp.schedule.Transport;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Checks that each vehicle makes one trip at a time, with both legs in full. Adds up the energy
 * terms E4 and E5.
 */
final class VehicleCheck {
  private final Shop shop;
  private final Findings findings;
  private final Map<Transport, JobCheck.TripEnds> legs;

  double drivingEnergy;
  double standbyEnergy;

  VehicleCheck(Shop shop, Map<Transport, JobCheck.TripEnds> legs, Findings findings) {
    this.shop = shop;
    this.legs = legs;
    this.findings = findings;
  }

  /** Takes the transports in order of time, by vehicle id. */
  void run(Map<String, List<Transport>> queues) {
    Map<String, List<Transport>> left = new LinkedHashMap<>(queues);
    for (Vehicle vehicle : shop.vehicles()) {
      List<Transport> queue = left.remove(vehicle.id());
      if (queue != null) {
        drive(vehicle, queue, Objects.requireNonNull(shop.layout()));
      }
    }
    left.values().stream()
        .flatMap(List::stream)
        .forEach(
            entry ->
                findings.add(
                    Rule.WRONG_RESOURCE,
                    "%s, at %s, uses a vehicle that is not in the fleet of %s",
                    entry,
                    findings.at(entry.pickup()),
                    shop.vehicles().size()));
  }

  private void drive(Vehicle vehicle, List<Transport> queue, Layout layout) {
    OpenTime time = new OpenTime(shop, vehicle.availability());
    State.OfVehicle state = shop.standing().of(vehicle);
    String place = layout.orSource(state.location());
    double free = state.ready();
    double standby = 0;
    for (Transport entry : queue) {
      if (!Findings.notAfter(free, entry.emptyStart())) {
        findings.add(
            Rule.VEHICLE_OVERLAP,
            "%s sets off at %s, but the vehicle is free from %s",
            entry,
            findings.at(entry.emptyStart()),
            findings.at(free));
      }
      double power = findings.power(entry, entry.speed(), vehicle.speeds());
      JobCheck.TripEnds leg = legs.get(entry);
      double empty = leg == null || place == null ? 0 : emptyLeg(entry, place, leg, layout);
      double loaded = leg == null ? 0 : loadedLeg(entry, leg, layout, vehicle);
      checkOpen(entry, "empty leg", entry.emptyStart(), entry.emptyStart() + empty, time);
      checkOpen(entry, "loaded leg", entry.pickup(), entry.dropoff(), time);
      drivingEnergy += (empty + loaded) * power;
      // The gaps are added one by one. Subtracting all driving from the last drop-off would lose
      // digits where times are large.
      standby += (entry.pickup() - (free + empty)) + (entry.dropoff() - (entry.pickup() + loaded));
      standby += Math.max(0, free - entry.dropoff()) - time.closed(free, entry.dropoff());
      // A trip that no job needs has no known end, so the next empty leg cannot be checked.
      place = leg == null ? null : leg.target();
      free = Math.max(free, entry.dropoff());
    }
    standbyEnergy += standby * vehicle.standbyPower();
  }

  private double emptyLeg(Transport entry, String place, JobCheck.TripEnds leg, Layout layout) {
    double time = distance(layout, place, leg.origin()) / entry.speed();
    if (!Findings.notAfter(entry.emptyStart() + time, entry.pickup())) {
      findings.add(
          Rule.SHORT_EMPTY_LEG,
          "%s sets off at %s and picks up at %s, but %s to %s takes %s",
          entry,
          findings.at(entry.emptyStart()),
          findings.at(entry.pickup()),
          place,
          leg.origin(),
          findings.length(time));
    }
    return time;
  }

  private double loadedLeg(Transport entry, JobCheck.TripEnds leg, Layout layout, Vehicle vehicle) {
    double time = distance(layout, leg.origin(), leg.target()) / entry.speed();
    double handling = vehicle.loadTime() + vehicle.unloadTime();
    if (!Findings.sameTime(entry.pickup() + time + handling, entry.dropoff())) {
      findings.add(
          Rule.WRONG_LENGTH,
          "%s picks up at %s and drops off at %s, but %s to %s takes %s%s",
          entry,
          findings.at(entry.pickup()),
          findings.at(entry.dropoff()),
          leg.origin(),
          leg.target(),
          findings.length(time + handling),
          handling > 0 ? " with loading and unloading" : "");
    }
    return time;
  }

  private void checkOpen(Transport entry, String part, double from, double to, OpenTime time) {
    double closed = time.closed(from, to);
    if (closed > 0 && !Findings.notAfter(to + closed, to)) {
      findings.add(
          Rule.VEHICLE_OVERLAP,
          "the %s of %s lasts from %s to %s%s, and a vehicle cannot pause",
          part,
          entry,
          findings.at(from),
          findings.at(to),
          findings.closedFor(closed));
    }
  }

  private static double distance(Layout layout, String from, String to) {
    return layout.distances().get(layout.locations().indexOf(from), layout.locations().indexOf(to));
  }
}
