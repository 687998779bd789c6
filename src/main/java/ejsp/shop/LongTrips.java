package ejsp.shop;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Refuses a shop in which some job has no way along its route. A vehicle never pauses, so each
 * loaded trip has to fit one of its open stretches. Breaks and outages end, so they never matter.
 */
final class LongTrips {
  /** A trip that fits but for rounding is left to the decoder. */
  private static final double ROUNDING = 1e-9;

  /** A vehicle at top speed, and how long it can go on. */
  private record Carrier(Vehicle vehicle, double speed, double longestOpen) {
    double time(double distance) {
      return vehicle.loadTime() + distance / speed + vehicle.unloadTime();
    }

    double reach() {
      double driving = longestOpen * (1 + ROUNDING) - vehicle.loadTime() - vehicle.unloadTime();
      return driving * speed;
    }
  }

  private final Layout layout;
  private final WallClock clock;
  private final Optional<Carrier> furthest;
  private final Map<String, String> locationOf = new HashMap<>();
  private final Map<String, Integer> places = new HashMap<>();

  LongTrips(
      List<Machine> machines,
      List<Vehicle> vehicles,
      Layout layout,
      List<ShiftCalendar> calendars,
      WallClock clock) {
    this.layout = layout;
    this.clock = clock;
    furthest =
        vehicles.stream()
            .map(vehicle -> carrier(vehicle, calendars))
            .max(Comparator.comparingDouble(Carrier::reach));
    machines.forEach(machine -> locationOf.put(machine.id(), machine.location()));
    layout.locations().forEach(place -> places.put(place, places.size()));
  }

  void refuse(List<Job> jobs) {
    if (furthest.isEmpty() || Double.isInfinite(furthest.get().longestOpen)) {
      return;
    }
    Faults faults = new Faults();
    Set<List<Operation>> seen = new HashSet<>();
    for (Job job : jobs) {
      if (seen.add(job.routing())) {
        faults.check(() -> follow(job, furthest.get()));
      }
    }
    faults.throwIfAny();
  }

  private static Carrier carrier(Vehicle vehicle, List<ShiftCalendar> calendars) {
    return new Carrier(
        vehicle,
        vehicle.speeds().stream().mapToDouble(Speed::speed).max().orElseThrow(),
        vehicle
            .availability()
            .among(calendars)
            .map(ShiftCalendar::longestOpen)
            .orElse(Double.POSITIVE_INFINITY));
  }

  private void follow(Job job, Carrier carrier) {
    List<String> here = List.of(layout.source());
    for (int step = 1; step <= job.routing().size(); step++) {
      List<String> targets =
          job.routing().get(step - 1).times().keySet().stream()
              .map(locationOf::get)
              .distinct()
              .toList();
      here = reached(here, targets, carrier, "job " + job.id() + ", step " + job.stepName(step));
    }
    if (layout.sink() != null) {
      reached(here, List.of(layout.sink()), carrier, "job " + job.id() + ", after its last step");
    }
  }

  /** The targets to which the job can get from one of the origins. */
  private List<String> reached(
      List<String> origins, List<String> targets, Carrier carrier, String place) {
    List<String> reached =
        targets.stream()
            .filter(
                to ->
                    origins.stream()
                        .anyMatch(from -> from.equals(to) || distance(from, to) <= carrier.reach()))
            .toList();
    if (reached.isEmpty()) {
      throw new InvalidInputException(
          place + ": " + tooLong(origins.get(0), targets.get(0), carrier));
    }
    return reached;
  }

  private String tooLong(String from, String to, Carrier carrier) {
    return ("no vehicle can make the trip from %s to %s without a pause; %s needs %s at top speed, with"
            + " loading, but its calendar '%s' is never open for more than %s; lengthen a shift, or shorten the trip")
        .formatted(
            from,
            to,
            carrier.vehicle.id(),
            clock.duration(carrier.time(distance(from, to))),
            carrier.vehicle.availability().calendar(),
            clock.duration(carrier.longestOpen));
  }

  private double distance(String from, String to) {
    return layout
        .distances()
        .get(Objects.requireNonNull(places.get(from)), Objects.requireNonNull(places.get(to)));
  }
}
