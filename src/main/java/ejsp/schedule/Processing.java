package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;

/** When, where and how fast an operation runs. Steps count from 1. */
public record Processing(
    String job,
    int step,
    String machine,
    double speed,
    double setupStart,
    double start,
    double end) {
  /** A machine's order. A stable sort leaves operations of length 0 as they are listed. */
  @Internal
  public static final Comparator<Processing> IN_TIME =
      Comparator.comparingDouble(Processing::setupStart).thenComparingDouble(Processing::end);

  /** Its setup, which ends at the given time, with no work after it. */
  @Internal
  public Processing setupAlone(double setupEnd) {
    return new Processing(job, step, machine, speed, setupStart, setupEnd, setupEnd);
  }
}
