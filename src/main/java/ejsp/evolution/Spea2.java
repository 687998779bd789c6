package ejsp.evolution;

import ejsp.schedule.Objectives;
import java.util.Arrays;
import org.moeaframework.algorithm.SPEA2;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.FitnessComparator;
import org.moeaframework.core.population.Population;

/**
 * The framework's SPEA2 (Zitzler et al. 2001), with OBL after each generation, as many offspring as
 * parents, and distances in which the objectives weigh the same.
 */
final class Spea2 extends SPEA2 {
  private final KeyProblem keys;
  private final EmoeaParameters parameters;

  Spea2(KeyProblem keys, RivalParameters parameters) {
    super(
        keys,
        parameters.shared().populationSize(),
        keys::firstPopulation,
        new KeyVariation(parameters),
        parameters.shared().populationSize(),
        1);
    this.keys = keys;
    this.parameters = parameters.shared();
  }

  @Override
  protected void iterate() {
    super.iterate();
    if (parameters.opposites() > 0) {
      Population pool = new Population(getPopulation());
      pool.sort(new FitnessComparator(false));
      pool.addAll(keys.oppositesOfBest(pool, parameters));
      getFitnessEvaluator().evaluate(pool);
      getPopulation().clear();
      getPopulation().addAll(truncate(pool, parameters.populationSize()));
    }
  }

  /** In raw units, energy alone would decide what is crowded. */
  @Override
  protected double[][] computeDistanceMatrix(Population population) {
    double[][] points =
        population.asList().stream().map(Solution::getObjectiveValues).toArray(double[][]::new);
    double[][] distances = new double[points.length][points.length];
    double[] spans = spans(points);
    for (int one = 0; one < points.length; one++) {
      for (int other = 0; other < one; other++) {
        distances[one][other] = distance(points[one], points[other], spans);
        distances[other][one] = distances[one][other];
      }
    }
    return distances;
  }

  private static double[] spans(double[][] points) {
    double[] spans = new double[points[0].length];
    Arrays.setAll(
        spans,
        objective -> {
          var values = Arrays.stream(points).mapToDouble(p -> p[objective]).summaryStatistics();
          return Objectives.same(values.getMin(), values.getMax())
              ? Double.POSITIVE_INFINITY
              : values.getMax() - values.getMin();
        });
    return spans;
  }

  private static double distance(double[] one, double[] other, double[] spans) {
    double squares = 0;
    for (int objective = 0; objective < spans.length; objective++) {
      double step = (one[objective] - other[objective]) / spans[objective];
      squares += step * step;
    }
    return Math.sqrt(squares);
  }
}
