package ejsp.evolution;

import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

/**
 * MOEA/D (Zhang and Li 2007) with Tchebycheff on normalised objectives. It has no ranking that
 * would name the best share for OBL, so each subproblem's solution is opposed with that chance.
 *
 * <p>MOEA Framework's version cannot be stopped while it finds the neighbours.
 */
final class Moead {
  /** The size of a subproblem's neighbourhood, which the paper calls T. */
  static final int NEIGHBOURS = 15;

  // The paper gives neither value, so these are MOEA Framework's defaults.
  private static final double CHANCE_OF_NEIGHBOURS = 0.9;
  private static final int MOST_REPLACED = 2;

  private final KeyProblem keys;
  private final EmoeaParameters parameters;
  private final Weights weights;
  private final KeyVariation variation;
  private final double[] ideal;
  private final double[] spans;

  /** The current solution of each subproblem. */
  private final List<Solution> population = new ArrayList<>();

  /** Each subproblem's solution as it was at its latest turn. The spans are taken from these. */
  private final List<Solution> visited = new ArrayList<>();

  private int[][] neighbours = {};

  Moead(KeyProblem keys, RivalParameters parameters) {
    this.keys = keys;
    this.parameters = parameters.shared();
    int objectives = keys.getNumberOfObjectives();
    weights = new Weights(objectives, parameters.shared().populationSize());
    variation = new KeyVariation(parameters, keys.brake());
    ideal = DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(objectives).toArray();
    spans = DoubleStream.generate(() -> 1).limit(objectives).toArray();
  }

  /** Makes the first generation, or the next. */
  void step() {
    if (population.isEmpty()) {
      initialize();
    } else {
      iterate();
    }
  }

  private void initialize() {
    population.addAll(keys.firstPopulation(parameters.populationSize()));
    population.forEach(this::lowerIdeal);
    visited.addAll(population);
    neighbours = weights.neighbours(NEIGHBOURS, keys.brake());
  }

  private void iterate() {
    Arrays.setAll(spans, this::span);
    weights.divideBy(spans);
    List<Integer> turns = listOf(IntStream.range(0, population.size()));
    PRNG.shuffle(turns);
    turns.forEach(this::improve);
  }

  /**
   * The range from the best value so far to the population's worst that has a schedule. If it is 0,
   * the old one stays.
   */
  private double span(int objective) {
    double worst =
        visited.stream()
            .mapToDouble(one -> one.getObjectiveValue(objective))
            .filter(value -> value < Objectives.NO_SCHEDULE)
            .max()
            .orElse(ideal[objective]);
    return Objectives.same(worst, ideal[objective]) ? spans[objective] : worst - ideal[objective];
  }

  private void improve(int subproblem) {
    List<Integer> mates =
        listOf(
            PRNG.nextDouble() <= CHANCE_OF_NEIGHBOURS
                ? Arrays.stream(neighbours[subproblem])
                : IntStream.range(0, population.size()));
    Solution own = population.get(subproblem);
    visited.set(subproblem, own);
    for (Solution child : children(own, population.get(PRNG.nextItem(mates)))) {
      keys.evaluate(child);
      lowerIdeal(child);
      replaceWorse(mates, child);
    }
  }

  /** One child, and now and then the opposite of the subproblem's solution. */
  private List<Solution> children(Solution own, Solution mate) {
    Solution child = variation.evolve(new Solution[] {own, mate})[0];
    return PRNG.nextDouble() < parameters.oblRate()
        ? List.of(child, keys.opposite(own))
        : List.of(child);
  }

  private void replaceWorse(List<Integer> mates, Solution child) {
    PRNG.shuffle(mates);
    int replaced = 0;
    for (int index = 0; index < mates.size() && replaced < MOST_REPLACED; index++) {
      int mate = mates.get(index);
      if (tchebycheff(child, mate) < tchebycheff(population.get(mate), mate)) {
        population.set(mate, child);
        replaced++;
      }
    }
  }

  private double tchebycheff(Solution solution, int subproblem) {
    double[] weight = weights.of(subproblem);
    double largest = 0;
    for (int objective = 0; objective < ideal.length; objective++) {
      double excess = solution.getObjectiveValue(objective) - ideal[objective];
      largest = Math.max(largest, weight[objective] * excess);
    }
    return largest;
  }

  private void lowerIdeal(Solution solution) {
    Arrays.setAll(ideal, index -> Math.min(ideal[index], solution.getObjectiveValue(index)));
  }

  private static List<Integer> listOf(IntStream subproblems) {
    return new ArrayList<>(subproblems.boxed().toList());
  }
}
