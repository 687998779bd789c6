package ejsp.evolution;

import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/** The framework's NSGA-II (Deb et al. 2002), with OBL after each generation. */
final class Nsga2 extends NSGAII {
  private final KeyProblem keys;
  private final EmoeaParameters parameters;

  Nsga2(KeyProblem keys, RivalParameters parameters) {
    // Given no selection, the framework holds the tournaments as Deb's own code does.
    super(
        keys,
        parameters.shared().populationSize(),
        new BrakedPopulation(keys.brake()),
        null,
        null,
        new KeyVariation(parameters, keys.brake()),
        size -> new Solution[0]);
    this.keys = keys;
    this.parameters = parameters.shared();
  }

  /**
   * The framework would make all solutions before it evaluates one, and could not be stopped
   * meanwhile. So it starts with none, and the first population is added here.
   */
  @Override
  public void initialize() {
    super.initialize();
    getPopulation().addAll(keys.firstPopulation(parameters.populationSize()));
  }

  @Override
  public void iterate() {
    super.iterate();
    NondominatedSortingPopulation population = getPopulation();
    population.sort(new NondominatedSortingComparator());
    population.addAll(keys.oppositesOfBest(population, parameters));
    population.truncate(parameters.populationSize());
  }
}
