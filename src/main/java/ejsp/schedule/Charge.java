package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A vehicle's empty leg to a charger, at this speed, and its stay there until it is full. */
public record Charge(
    String vehicle, String charger, double speed, double emptyStart, double start, double end) {

  /** A charger's order. A stable sort leaves charges of length 0 as they are listed. */
  @Internal
  public static final Comparator<Charge> IN_TIME =
      Comparator.comparingDouble(Charge::start).thenComparingDouble(Charge::end);

  /** Each charge, by the trip that its vehicle makes next. One that no trip follows is left out. */
  @Internal
  public static Map<Transport, Charge> byNextTrip(List<Charge> charges, List<Transport> trips) {
    Map<Transport, Charge> before = new HashMap<>();
    for (Charge charge : charges) {
      Transport alike = new Transport("", 0, charge.vehicle, 0, charge.emptyStart, 0, charge.end);
      trips.stream()
          .filter(trip -> trip.vehicle().equals(charge.vehicle))
          .filter(trip -> Transport.IN_TIME.compare(alike, trip) <= 0)
          .min(Transport.IN_TIME)
          .ifPresent(trip -> before.put(trip, charge));
    }
    return before;
  }

  /** Its empty leg, which ends at the given time, with no charging after it. */
  @Internal
  public Charge emptyLegAlone(double arrival) {
    return new Charge(vehicle, charger, speed, emptyStart, arrival, arrival);
  }
}
