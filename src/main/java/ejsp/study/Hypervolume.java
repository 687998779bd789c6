package ejsp.study;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * The volume that a front dominates (equation 29), with each objective scaled from 0 to 1 over all
 * fronts compared and the reference point at 1.2. MOEA Framework's refuses a single point and a
 * constant objective, which small shops have.
 */
final class Hypervolume {
  private static final double REFERENCE = 1.2;

  private final List<Objective> objectives;
  private final double[] best;
  private final double[] worst;

  Hypervolume(List<Objectives> union, List<Objective> objectives) {
    this.objectives = objectives;
    best = objectives.stream().mapToDouble(axis -> values(union, axis).min().orElse(0)).toArray();
    worst = objectives.stream().mapToDouble(axis -> values(union, axis).max().orElse(0)).toArray();
  }

  /** Of points that are in the union. Sums slices along the third axis. */
  double of(List<Objectives> front) {
    List<double[]> points =
        front.stream().map(this::scaled).sorted(Comparator.comparingDouble(p -> p[2])).toList();
    TreeMap<Double, Double> below = new TreeMap<>();
    double volume = 0;
    for (int index = 0; index < points.size(); index++) {
      double[] point = points.get(index);
      below.merge(point[0], point[1], Math::min);
      double top = index + 1 < points.size() ? points.get(index + 1)[2] : REFERENCE;
      volume += area(below) * (top - point[2]);
    }
    return volume;
  }

  /** An axis that is not used gets a depth of 1, which leaves the volume as it is. */
  private double[] scaled(Objectives values) {
    double[] point = {REFERENCE - 1, REFERENCE - 1, REFERENCE - 1};
    for (int axis = 0; axis < objectives.size(); axis++) {
      point[axis] =
          Objectives.same(best[axis], worst[axis])
              ? 0
              : (values.get(objectives.get(axis)) - best[axis]) / (worst[axis] - best[axis]);
    }
    return point;
  }

  private static double area(Map<Double, Double> ascending) {
    double area = 0;
    double ceiling = REFERENCE;
    for (Map.Entry<Double, Double> point : ascending.entrySet()) {
      if (point.getValue() < ceiling) {
        area += (REFERENCE - point.getKey()) * (ceiling - point.getValue());
        ceiling = point.getValue();
      }
    }
    return area;
  }

  private static DoubleStream values(List<Objectives> points, Objective objective) {
    return points.stream().mapToDouble(point -> point.get(objective));
  }
}
