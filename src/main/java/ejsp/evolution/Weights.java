package ejsp.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.moeaframework.core.PRNG;
import org.moeaframework.util.weights.NormalBoundaryDivisions;
import org.moeaframework.util.weights.NormalBoundaryIntersectionGenerator;
import org.moeaframework.util.weights.WeightGenerator;

/**
 * MOEA/D's weight vectors. The framework does not normalise objectives, but it keeps these very
 * arrays, so dividing them by each objective's span does it.
 */
final class Weights implements WeightGenerator {
  /** The framework raises any lower weight to this. */
  private static final double LEAST = 1e-4;

  private final List<double[]> plain;
  private final List<double[]> scaled;

  Weights(int objectives, int count) {
    plain = objectives == 1 ? line(count) : lattice(objectives, count);
    scaled = plain.stream().map(double[]::clone).toList();
  }

  @Override
  public int size() {
    return scaled.size();
  }

  @Override
  public List<double[]> generate() {
    return scaled;
  }

  /** Multiplies by the widest span as well, which keeps every weight above the least. */
  void divideBy(double[] spans) {
    double widest = Arrays.stream(spans).max().orElseThrow();
    for (int index = 0; index < plain.size(); index++) {
      double[] weights = plain.get(index);
      Arrays.setAll(
          scaled.get(index),
          objective -> Math.max(weights[objective], LEAST) * (widest / spans[objective]));
    }
  }

  /** With one objective all weights mean the same; different ones give different neighbours. */
  private static List<double[]> line(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(weight -> new double[] {weight}).toList();
  }

  /** The largest lattice that fits, which for 91 is all of them, and random ones for the rest. */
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
