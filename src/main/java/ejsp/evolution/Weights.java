package ejsp.evolution;

import ejsp.front.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.PRNG;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;
import org.moeaframework.util.weights.WeightGenerator;

/** MOEA/D's weight vectors, one for each subproblem. */
final class Weights {
  /** With a weight of 0, a subproblem would keep a dominated solution. */
  private static final double LEAST = 1e-4;

  private final List<double[]> plain;
  private final List<double[]> scaled;

  Weights(int objectives, int count) {
    plain = objectives == 1 ? line(count) : lattice(objectives, count);
    scaled = plain.stream().map(double[]::clone).toList();
  }

  double[] of(int subproblem) {
    return scaled.get(subproblem);
  }

  /**
   * For each subproblem, the subproblems with the nearest weights. Equally near ones keep the order
   * that they had for the subproblem before.
   */
  int[][] neighbours(int count, Brake brake) {
    int[][] neighbours = new int[plain.size()][];
    int[] ranked = IntStream.range(0, plain.size()).toArray();
    for (int subproblem = 0; subproblem < neighbours.length; subproblem++) {
      brake.check();
      ranked = nearestFirst(ranked, plain.get(subproblem));
      neighbours[subproblem] = Arrays.copyOf(ranked, count);
    }
    return neighbours;
  }

  /**
   * Normalises the objectives by dividing each weight by its objective's span. All are multiplied
   * by the widest span, which changes no comparison and keeps them above {@link #LEAST}.
   */
  void divideBy(double[] spans) {
    double widest = Arrays.stream(spans).max().orElseThrow();
    for (int index = 0; index < plain.size(); index++) {
      double[] weights = plain.get(index);
      Arrays.setAll(
          scaled.get(index),
          objective -> Math.max(weights[objective], LEAST) * (widest / spans[objective]));
    }
  }

  private int[] nearestFirst(int[] subproblems, double[] weights) {
    double[] distances = new double[subproblems.length];
    Arrays.setAll(distances, index -> distance(weights, plain.get(subproblems[index])));
    return Arrays.stream(Ranking.ascending(distances)).map(index -> subproblems[index]).toArray();
  }

  private static double distance(double[] one, double[] other) {
    double squares = 0;
    for (int objective = 0; objective < one.length; objective++) {
      double step = one[objective] - other[objective];
      squares += step * step;
    }
    return Math.sqrt(squares);
  }

  /** With one objective all weights mean the same. They differ only to define neighbours. */
  private static List<double[]> line(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(weight -> new double[] {weight}).toList();
  }

  /**
   * The largest even lattice of weights that fits, and random ones for the rest. The paper's 91 are
   * a whole lattice for three objectives; for four, the lattice has 84.
   */
  private static List<double[]> lattice(int objectives, int count) {
    int divisions = 1;
    while (generator(objectives, divisions + 1).size() <= count) {
      divisions++;
    }
    List<double[]> weights = new ArrayList<>(generator(objectives, divisions).generate());
    while (weights.size() < count) {
      double[] draws = PRNG.getRandom().doubles(objectives).map(u -> -Math.log1p(-u)).toArray();
      double sum = Arrays.stream(draws).sum();
      weights.add(Arrays.stream(draws).map(draw -> draw / sum).toArray());
    }
    return weights;
  }

  private static WeightGenerator generator(int objectives, int divisions) {
    return new NormalBoundaryIntersectionGenerator(
        objectives, new NormalBoundaryDivisions(divisions));
  }
}
