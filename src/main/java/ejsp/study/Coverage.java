package ejsp.study;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.List;

/** The C-metric (equation 30). */
final class Coverage {
  private Coverage() {}

  /** The share of {@code other} that a point of {@code front} dominates. A tie does not count. */
  static double of(List<Objectives> front, List<Objectives> other, List<Criterion> objectives) {
    List<Objectives> points = front.stream().map(point -> point.only(objectives)).toList();
    long dominated =
        other.stream()
            .map(point -> point.only(objectives))
            .filter(point -> points.stream().anyMatch(ours -> ours.dominates(point)))
            .count();
    return (double) dominated / other.size();
  }
}
