package ejsp.front;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The volume that points dominate (the paper's equation 29) up to 1.2 on each axis, where 0 and 1
 * are the best and worst values of a set. MOEA Framework's refuses a single point and a constant
 * objective, which small shops have.
 */
public final class Hypervolume {
  private static final double REFERENCE = 1.2;

  private final List<Objective> objectives;
  private final double[] low = new double[3];
  private final double[] span = new double[3];

  /** In all three objectives. */
  public Hypervolume(Collection<Objectives> scale) {
    this(scale, Objective.ALL);
  }

  /** An objective in which all points of the scale agree keeps its unit. */
  public Hypervolume(Collection<Objectives> scale, List<Objective> objectives) {
    this.objectives = List.copyOf(objectives);
    for (int axis = 0; axis < low.length; axis++) {
      Objective objective = Objective.ALL.get(axis);
      DoubleSummaryStatistics values =
          scale.stream().mapToDouble(point -> point.get(objective)).summaryStatistics();
      low[axis] = values.getMin();
      span[axis] =
          Objectives.same(values.getMin(), values.getMax()) ? 1 : values.getMax() - values.getMin();
    }
  }

  public double of(List<Objectives> points) {
    return volume(points.stream().map(this::scaled).toList());
  }

  /** How much the volume of the points grows if one more joins them. */
  public double gain(Objectives newcomer, List<Objectives> points) {
    Objectives corner = scaled(newcomer);
    List<Objectives> shared = new ArrayList<>(points.size());
    for (Objectives point : points) {
      Objectives other = scaled(point);
      shared.add(
          new Objectives(
              Math.max(corner.makespan(), other.makespan()),
              Math.max(corner.idleTime(), other.idleTime()),
              Math.max(corner.energy(), other.energy())));
    }
    return volume(List.of(corner)) - volume(shared);
  }

  private Objectives scaled(Objectives point) {
    return new Objectives(
        scaled(point.makespan(), 0), scaled(point.idleTime(), 1), scaled(point.energy(), 2));
  }

  private double scaled(double value, int axis) {
    // An objective that is left out gets a depth of 1, which leaves the volume as it is.
    return objectives.contains(Objective.ALL.get(axis))
        ? Math.min(REFERENCE, (value - low[axis]) / span[axis])
        : REFERENCE - 1;
  }

  /** Sweeps along energy, with the staircase of the other two objectives as the cross-section. */
  private static double volume(List<Objectives> points) {
    double[] energies = new double[points.size()];
    Arrays.setAll(energies, index -> points.get(index).energy());
    TreeMap<Double, Double> stairs = new TreeMap<>(Map.of(Double.NEGATIVE_INFINITY, REFERENCE));
    double volume = 0;
    for (int index : Ranking.ascending(energies)) {
      Objectives point = points.get(index);
      volume += addStep(stairs, point.makespan(), point.idleTime()) * (REFERENCE - point.energy());
    }
    return volume;
  }

  /** Returns the area that the step adds. */
  private static double addStep(NavigableMap<Double, Double> stairs, double x, double y) {
    double height = Objects.requireNonNull(stairs.floorEntry(x)).getValue();
    if (height <= y) {
      return 0;
    }
    double area = 0;
    double from = x;
    Map.Entry<Double, Double> step = stairs.higherEntry(x);
    for (; step != null && step.getValue() >= y; step = stairs.higherEntry(x)) {
      area += (step.getKey() - from) * (height - y);
      from = step.getKey();
      height = step.getValue();
      stairs.remove(from);
    }
    stairs.put(x, y);
    return area + ((step == null ? REFERENCE : step.getKey()) - from) * (height - y);
  }
}
