package ejsp.evolution;

import ejsp.schedule.Objectives;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;

/**
 * How near two or more solutions lie to each other, and SPEA2's truncation by that. Objectives are
 * normalised, since in raw units energy alone would decide what is crowded.
 */
final class Density {
  private final double[][] points;
  private final double[] spans;
  private final Brake brake;
  private final BitSet kept = new BitSet();
  private final int[] nearest;
  private final double[] toNearest;

  Density(List<Solution> solutions, Brake brake) {
    this.brake = brake;
    points = solutions.stream().map(Solution::getObjectiveValues).toArray(double[][]::new);
    spans = IntStream.range(0, points[0].length).mapToDouble(this::span).toArray();
    nearest = new int[points.length];
    toNearest = new double[points.length];
    kept.set(0, points.length);
    kept.stream().forEach(this::findNearest);
  }

  double toNearest(int point) {
    return toNearest[point];
  }

  /** Removes the most crowded point again and again, and returns the positions that are left. */
  IntStream thinTo(int count) {
    int[] twins = firstTwins();
    for (int left = points.length; left > count; left--) {
      int removed = mostCrowded(twins);
      kept.clear(removed);
      kept.stream().filter(point -> nearest[point] == removed).forEach(this::findNearest);
    }
    return kept.stream();
  }

  /** The point with the nearest neighbour. Ties go by the second nearest, and so on. */
  private int mostCrowded(int[] twins) {
    double least = kept.stream().mapToDouble(this::toNearest).min().orElseThrow();
    BitSet tried = new BitSet();
    double[] shortest = {Double.POSITIVE_INFINITY};
    int crowded = -1;
    for (int point = kept.nextSetBit(0); point >= 0; point = kept.nextSetBit(point + 1)) {
      if (toNearest[point] == least && !tried.get(twins[point])) {
        tried.set(twins[point]);
        double[] distances = sortedDistances(point);
        if (Arrays.compare(distances, shortest) < 0) {
          shortest = distances;
          crowded = point;
        }
      }
    }
    return crowded;
  }

  /** For each point, the first one with the same values. Twins have the same distances to all. */
  private int[] firstTwins() {
    Map<List<Double>, Integer> first = new HashMap<>();
    int[] twins = new int[points.length];
    for (int point = 0; point < points.length; point++) {
      twins[point] = first.merge(Arrays.stream(points[point]).boxed().toList(), point, Math::min);
    }
    return twins;
  }

  private double[] sortedDistances(int point) {
    brake.check();
    return kept.stream().mapToDouble(other -> Math.sqrt(squared(point, other))).sorted().toArray();
  }

  /**
   * Of equally near points it takes the last. That is removed last, which saves searching again.
   */
  private void findNearest(int point) {
    brake.check();
    double least = Double.POSITIVE_INFINITY;
    for (int other = kept.nextSetBit(0); other >= 0; other = kept.nextSetBit(other + 1)) {
      double squared = squared(point, other);
      if (other != point && squared <= least) {
        least = squared;
        nearest[point] = other;
      }
    }
    toNearest[point] = Math.sqrt(least);
  }

  private double squared(int one, int other) {
    double sum = 0;
    for (int objective = 0; objective < spans.length; objective++) {
      double step = (points[one][objective] - points[other][objective]) / spans[objective];
      sum += step * step;
    }
    return sum;
  }

  /**
   * Over the points that have a schedule. Infinite for an objective in which they agree, so that it
   * adds nothing.
   */
  private double span(int objective) {
    var values =
        Arrays.stream(points)
            .mapToDouble(point -> point[objective])
            .filter(value -> value < Objectives.NO_SCHEDULE)
            .summaryStatistics();
    return values.getCount() == 0 || Objectives.same(values.getMin(), values.getMax())
        ? Double.POSITIVE_INFINITY
        : values.getMax() - values.getMin();
  }
}
