package ejsp.study.statistics;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.List;

/** The C-metric, which is equation 30 of the paper. */
public final class Coverage {
  private Coverage() {}

  /**
   * The share of {@code other} that a point of {@code front} dominates. A tie does not count. Any
   * schedule beats none.
   */
  public static double of(
      List<Objectives> front, List<Objectives> other, List<Criterion> criteria) {
    if (other.isEmpty()) {
      return front.isEmpty() ? 0 : 1;
    }
    List<Objectives> points = front.stream().map(point -> point.only(criteria)).toList();
    long dominated =
        other.stream()
            .map(point -> point.only(criteria))
            .filter(point -> points.stream().anyMatch(ours -> ours.dominates(point)))
            .count();
    return (double) dominated / other.size();
  }
}
