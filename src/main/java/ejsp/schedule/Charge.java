package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;

/** A vehicle's empty leg to a charger, at this speed, and its stay there until it is full. */
public record Charge(
    String vehicle, String charger, double speed, double emptyStart, double start, double end) {

  /** A charger's order. A stable sort leaves charges of length 0 as they are listed. */
  @Internal
  public static final Comparator<Charge> IN_TIME =
      Comparator.comparingDouble(Charge::start).thenComparingDouble(Charge::end);

  /** Its empty leg, which ends at the given time, with no charging after it. */
  @Internal
  public Charge emptyLegAlone(double arrival) {
    return new Charge(vehicle, charger, speed, emptyStart, arrival, arrival);
  }
}
