package ejsp.evolution;

import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.moeaframework.algorithm.MOEAD;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.operator.Variation;

/**
 * The framework's MOEA/D (Zhang and Li 2007) with Tchebycheff on normalised objectives. It has no
 * ranking that would name the best share for OBL, so each subproblem's solution is opposed with
 * that chance.
 */
final class Moead extends MOEAD {
  /** The paper's T. */
  static final int NEIGHBOURS = 15;

  // The framework's defaults. The paper names neither.
  private static final double CHANCE_OF_NEIGHBOURS = 0.9;
  private static final int MOST_REPLACED = 2;

  private final Weights weights;
  private final double[] ideal;
  private final double[] spans;

  /** The framework hides its population, but passes each member to the variation once a round. */
  private final List<Solution> members = new ArrayList<>();

  Moead(KeyProblem keys, RivalParameters parameters) {
    super(
        keys,
        parameters.shared().populationSize(),
        NEIGHBOURS,
        keys::firstPopulation,
        null,
        CHANCE_OF_NEIGHBOURS,
        MOST_REPLACED);
    int objectives = keys.getNumberOfObjectives();
    weights = new Weights(objectives, parameters.shared().populationSize());
    ideal = DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(objectives).toArray();
    spans = DoubleStream.generate(() -> 1).limit(objectives).toArray();
    setWeightGenerator(weights);
    setVariation(new Breeding(keys, parameters));
    setInitialization(
        size -> {
          members.addAll(List.of(keys.firstPopulation(size)));
          return members.toArray(Solution[]::new);
        });
  }

  @Override
  public void evaluate(Solution solution) {
    super.evaluate(solution);
    Arrays.setAll(ideal, index -> Math.min(ideal[index], solution.getObjectiveValue(index)));
  }

  @Override
  public void iterate() {
    Arrays.setAll(spans, this::span);
    weights.divideBy(spans);
    members.clear();
    super.iterate();
  }

  /** From the best value so far to the population's worst; as before if those are the same. */
  private double span(int objective) {
    double worst =
        members.stream().mapToDouble(one -> one.getObjectiveValue(objective)).max().orElseThrow();
    return Objectives.same(worst, ideal[objective]) ? spans[objective] : worst - ideal[objective];
  }

  /** One child per subproblem, and now and then the opposite of its solution. */
  private final class Breeding implements Variation {
    private final KeyProblem keys;
    private final KeyVariation variation;
    private final double oblRate;

    Breeding(KeyProblem keys, RivalParameters parameters) {
      this.keys = keys;
      variation = new KeyVariation(parameters);
      oblRate = parameters.shared().oblRate();
    }

    @Override
    public String getName() {
      return variation.getName() + "+opposition";
    }

    @Override
    public int getArity() {
      return variation.getArity();
    }

    @Override
    public Solution[] evolve(Solution[] parents) {
      members.add(parents[0]);
      Solution child = variation.evolve(parents)[0];
      return PRNG.nextDouble() < oblRate
          ? new Solution[] {child, keys.opposite(parents[0])}
          : new Solution[] {child};
    }
  }
}
