package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The schedules of a front that people look at first. */
public enum Pick {
  FASTEST,
  LEAST_IDLE,
  MOST_FRUGAL,
  /** The closest to the front's best values, with each objective scaled to its range. */
  BALANCED;

  /** The position of this pick among the points, which must not be empty. */
  public int in(List<Objectives> points) {
    return switch (this) {
      case FASTEST -> best(points, Objective.MAKESPAN);
      case LEAST_IDLE -> best(points, Objective.IDLE_TIME);
      case MOST_FRUGAL -> best(points, Objective.ENERGY);
      case BALANCED -> balanced(points);
    };
  }

  /** The name for people, such as "least idle". */
  @Internal
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  private static int best(List<Objectives> points, Objective objective) {
    int best = 0;
    for (int index = 1; index < points.size(); index++) {
      if (points.get(index).precedes(points.get(best), List.of(objective))) {
        best = index;
      }
    }
    return best;
  }

  private static int balanced(List<Objectives> points) {
    double[] squaredDistance = new double[points.size()];
    for (Objective objective : Objective.ALL) {
      double low = points.get(best(points, objective)).get(objective);
      double high = points.stream().mapToDouble(point -> point.get(objective)).max().orElseThrow();
      for (int index = 0; index < points.size() && !Objectives.same(low, high); index++) {
        squaredDistance[index] +=
            Math.pow((points.get(index).get(objective) - low) / (high - low), 2);
      }
    }
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(index -> squaredDistance[index]))
        .orElseThrow();
  }
}
