package ejsp.evolution;

import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.comparator.NondominatedSortingComparator;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/** The framework's NSGA-II (Deb et al. 2002), with OBL after each generation. */
final class Nsga2 extends NSGAII {
  private final KeyProblem keys;
  private final EmoeaParameters parameters;

  Nsga2(KeyProblem keys, RivalParameters parameters) {
    // Without a selection, the framework holds the tournaments as Deb's own code does.
    super(
        keys,
        parameters.shared().populationSize(),
        new NondominatedSortingPopulation(),
        null,
        null,
        new KeyVariation(parameters),
        keys::firstPopulation);
    this.keys = keys;
    this.parameters = parameters.shared();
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
