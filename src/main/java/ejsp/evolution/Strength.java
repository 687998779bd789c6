package ejsp.evolution;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.attribute.Fitness;
import org.moeaframework.core.comparator.FitnessComparator;

/** SPEA2's fitness and environmental selection. Density is by the nearest neighbour. */
record Strength(Brake brake) {
  static final FitnessComparator FITTEST_FIRST = new FitnessComparator(false);

  /** The nondominated solutions, thinned out or filled up with the fittest of the others. */
  List<Solution> survivors(List<Solution> pool, int count) {
    assignFitness(pool);
    List<Solution> survivors = new ArrayList<>();
    List<Solution> dominated = new ArrayList<>();
    pool.forEach(one -> (Fitness.getAttribute(one) < 1 ? survivors : dominated).add(one));
    if (survivors.size() > count) {
      return new Density(survivors, brake).thinTo(count).mapToObj(survivors::get).toList();
    }
    dominated.sort(FITTEST_FIRST);
    survivors.addAll(dominated.subList(0, count - survivors.size()));
    return survivors;
  }

  /** Sets each fitness to the strengths of all that dominate it, plus a density below 1. */
  void assignFitness(List<Solution> pool) {
    double[][] points = pool.stream().map(Solution::getObjectiveValues).toArray(double[][]::new);
    long[] raw = new long[points.length];
    for (double[] point : points) {
      brake.check();
      burdenDominated(point, points, raw);
    }
    Density density = new Density(pool, brake);
    for (int index = 0; index < points.length; index++) {
      Fitness.setAttribute(pool.get(index), raw[index] + 1 / (density.toNearest(index) + 2));
    }
  }

  /**
   * A point's strength is how many it dominates. This adds it to the raw fitness of each of them.
   */
  private static void burdenDominated(double[] point, double[][] points, long[] raw) {
    int strength = 0;
    for (double[] other : points) {
      strength += dominates(point, other) ? 1 : 0;
    }
    for (int other = 0; other < points.length && strength > 0; other++) {
      raw[other] += dominates(point, points[other]) ? strength : 0;
    }
  }

  private static boolean dominates(double[] one, double[] other) {
    boolean better = false;
    for (int objective = 0; objective < one.length; objective++) {
      if (one[objective] > other[objective]) {
        return false;
      }
      better |= one[objective] < other[objective];
    }
    return better;
  }
}
