package ejsp.shop;

import java.util.Comparator;
import java.util.Optional;

/**
 * A vehicle at top speed, and how long its calendar lets it go on without a pause. Breaks and
 * outages end, so they never matter.
 */
record Carrier(Vehicle vehicle, double speed, double longestOpen, Matrix distances, WallClock clock)
    implements Reach {

  /**
   * The vehicle that gets furthest with a job. Empty if there is none, or one never has to stop.
   */
  static Optional<Reach> furthest(References shop, Layout layout, WallClock clock) {
    return shop.vehicles().stream()
        .map(
            vehicle ->
                new Carrier(
                    vehicle,
                    vehicle.speeds().stream().mapToDouble(Speed::speed).max().orElseThrow(),
                    vehicle
                        .availability()
                        .among(shop.calendars())
                        .map(ShiftCalendar::longestOpen)
                        .orElse(Double.POSITIVE_INFINITY),
                    layout.distances(),
                    clock))
        .max(
            Comparator.comparingDouble(
                each -> (each.longestOpen - each.time(0, true)) * each.speed))
        .filter(each -> Double.isFinite(each.longestOpen))
        .map(Reach.class::cast);
  }

  @Override
  public double share(int from, int to, boolean loaded) {
    return time(distances.get(from, to), loaded) / longestOpen;
  }

  @Override
  public String complaint(int from, int to, boolean loaded) {
    return ("without a pause: %s needs %s at top speed%s, but its calendar '%s' is never open for more than %s;"
            + " lengthen a shift, or shorten the way")
        .formatted(
            vehicle.id(),
            clock.duration(time(distances.get(from, to), loaded)),
            loaded && time(0, true) > 0 ? " with loading and unloading" : "",
            vehicle.availability().calendar(),
            clock.duration(longestOpen));
  }

  private double time(double distance, boolean loaded) {
    return distance / speed + (loaded ? vehicle.loadTime() + vehicle.unloadTime() : 0);
  }
}
