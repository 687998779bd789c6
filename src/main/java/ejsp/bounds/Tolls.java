package ejsp.bounds;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What any order of some {@link Visits} pays for leaving each task and for entering it. The two
 * tolls of a gap add up to no more than the gap, and all tolls to the cheapest matching of tasks to
 * successors. What an order takes beyond them is its excess.
 */
final class Tolls {
  final double[] leaving;
  final double[] entering;

  private Tolls(double[] leaving, double[] entering) {
    this.leaving = leaving;
    this.entering = entering;
  }

  /**
   * Many sets of tolls have that sum. This one lies midway between two extremes, so that a search
   * from the start meets as much excess as one from the end.
   */
  static Tolls of(Visits visits, double ceiling) {
    int size = visits.count() + 1;
    Transportation matching = Transportation.matching(visits.gap);
    int[] successor = IntStream.range(0, size).map(matching::firstColumnOf).toArray();
    Tolls any = new Tolls(matching.rowPrices(), matching.columnPrices());
    Excess rematch = (from, other) -> any.excess(visits, from, successor[other]);
    double[] outward = distances(size, rematch, ceiling);
    double[] inward = distances(size, (from, other) -> rematch.of(other, from), ceiling);
    for (int task = 0; task < size; task++) {
      double shift = (outward[task] - inward[task]) / 2;
      any.leaving[task] -= shift;
      any.entering[successor[task]] += shift;
    }
    return any;
  }

  double sum() {
    return Arrays.stream(leaving).sum() + Arrays.stream(entering).sum();
  }

  Tolls mirrored() {
    return new Tolls(/* leaving= */ entering, /* entering= */ leaving);
  }

  private double excess(Visits visits, int from, int to) {
    return Math.max(0, visits.gap[from][to] - leaving[from] - entering[to]);
  }

  private interface Excess {
    double of(int from, int to);
  }

  /** Dijkstra's search from the last node, which is the start. No distance passes the ceiling. */
  private static double[] distances(int size, Excess arcs, double ceiling) {
    double[] distance = new double[size];
    Arrays.fill(distance, 0, size - 1, ceiling);
    boolean[] settled = new boolean[size];
    for (int round = 0; round < size; round++) {
      int nearest = lowest(size, node -> settled[node] ? Double.POSITIVE_INFINITY : distance[node]);
      settled[nearest] = true;
      for (int node = 0; node < size; node++) {
        distance[node] = Math.min(distance[node], distance[nearest] + arcs.of(nearest, node));
      }
    }
    return distance;
  }

  private static int lowest(int size, IntToDoubleFunction value) {
    int best = 0;
    for (int node = 1; node < size; node++) {
      best = value.applyAsDouble(node) < value.applyAsDouble(best) ? node : best;
    }
    return best;
  }
}
