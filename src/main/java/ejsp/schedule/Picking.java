package ejsp.schedule;

import ejsp.Internal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the schedules of a front that people look at first. The points must not be empty. */
@Internal
public final class Picking {
  private Picking() {}

  /** The position of the point that is best in one criterion. The others break ties. */
  public static int best(List<Objectives> points, Criterion criterion) {
    List<Criterion> priority = List.of(criterion);
    int best = 0;
    for (int index = 1; index < points.size(); index++) {
      if (points.get(index).precedes(points.get(best), priority)) {
        best = index;
      }
    }
    return best;
  }

  /** The position of the point nearest to the best values, with each scaled to its range. */
  public static int balanced(List<Objectives> points) {
    double[] squaredDistance = new double[points.size()];
    for (Criterion criterion : points.get(0).criteria()) {
      double low = points.get(best(points, criterion)).get(criterion);
      double high = points.stream().mapToDouble(point -> point.get(criterion)).max().orElseThrow();
      for (int index = 0; index < points.size() && !Objectives.same(low, high); index++) {
        squaredDistance[index] +=
            Math.pow((points.get(index).get(criterion) - low) / (high - low), 2);
      }
    }
    return IntStream.range(0, points.size())
        .boxed()
        .min(Comparator.comparingDouble(index -> squaredDistance[index]))
        .orElseThrow();
  }
}
