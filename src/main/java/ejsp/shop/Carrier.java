package ejsp.shop;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A vehicle at top speed, and how long its calendar lets it go on without a pause. */
record Carrier(Vehicle vehicle, double speed, double longestOpen) {
  /**
   * The vehicle that gets furthest with a job. Empty if there is none, or one never has to stop.
   */
  static Optional<Carrier> furthest(List<Vehicle> vehicles, List<ShiftCalendar> calendars) {
    return vehicles.stream()
        .map(vehicle -> of(vehicle, calendars))
        .max(
            Comparator.comparingDouble(
                each -> (each.longestOpen - each.time(0, true)) * each.speed))
        .filter(each -> Double.isFinite(each.longestOpen));
  }

  /** The share of its longest open time that a leg takes. */
  double share(double distance, boolean loaded) {
    return time(distance, loaded) / longestOpen;
  }

  /** Says why a leg does not fit, and what would help. */
  String complaint(double distance, boolean loaded, WallClock clock) {
    return ("%s needs %s at top speed%s, but its calendar '%s' is never open for more than %s;"
            + " lengthen a shift, or shorten the way")
        .formatted(
            vehicle.id(),
            clock.duration(time(distance, loaded)),
            loaded && time(0, true) > 0 ? " with loading and unloading" : "",
            vehicle.availability().calendar(),
            clock.duration(longestOpen));
  }

  private double time(double distance, boolean loaded) {
    return distance / speed + (loaded ? vehicle.loadTime() + vehicle.unloadTime() : 0);
  }

  private static Carrier of(Vehicle vehicle, List<ShiftCalendar> calendars) {
    return new Carrier(
        vehicle,
        vehicle.speeds().stream().mapToDouble(Speed::speed).max().orElseThrow(),
        vehicle
            .availability()
            .among(calendars)
            .map(ShiftCalendar::longestOpen)
            .orElse(Double.POSITIVE_INFINITY));
  }
}
