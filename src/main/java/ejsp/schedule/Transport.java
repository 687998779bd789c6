package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;

/**
 * A vehicle's trip that brings a job to the operation {@code step}, or after the last to the sink.
 */
public record Transport(
    String job,
    int step,
    String vehicle,
    double speed,
    double emptyStart,
    double pickup,
    double dropoff) {
  /** A vehicle's order. A stable sort leaves trips of length 0 as they are listed. */
  @Internal
  public static final Comparator<Transport> IN_TIME =
      Comparator.comparingDouble(Transport::emptyStart).thenComparingDouble(Transport::dropoff);

  /** Its empty leg, which ends at the given time, with no load after it. */
  @Internal
  public Transport emptyLegAlone(double arrival) {
    return new Transport(job, step, vehicle, speed, emptyStart, arrival, arrival);
  }
}
