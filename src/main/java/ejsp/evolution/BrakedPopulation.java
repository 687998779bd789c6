package ejsp.evolution;

import org.moeaframework.core.Solution;
import org.moeaframework.core.comparator.DominanceComparator;
import org.moeaframework.core.comparator.ParetoDominanceComparator;
import org.moeaframework.core.population.NondominatedSortingPopulation;

/**
 * NSGA-II's population, with a sorting that can be stopped. The framework goes through all pairs
 * twice: for dominance, and for duplicates in a front. Each time it calls only the comparator or
 * the solutions, so those check the brake.
 */
final class BrakedPopulation extends NondominatedSortingPopulation {
  private final Pairs pairs;

  BrakedPopulation(Brake brake) {
    this(new Pairs(brake));
  }

  private BrakedPopulation(Pairs pairs) {
    super(pairs);
    this.pairs = pairs;
  }

  @Override
  public boolean add(Solution solution) {
    Solution member = new CountedSolution(solution.getNumberOfObjectives(), pairs);
    member.setVariable(0, solution.getVariable(0));
    member.setObjectiveValues(solution.getObjectiveValues());
    return super.add(member);
  }

  /** Compares by dominance, and checks the brake after so many pairs. */
  private static final class Pairs implements DominanceComparator {
    /** Reading the clock takes longer than comparing a pair. */
    private static final int BETWEEN_CHECKS = 256;

    private final DominanceComparator dominance = new ParetoDominanceComparator();
    private final Brake brake;
    private long counted;

    Pairs(Brake brake) {
      this.brake = brake;
    }

    @Override
    public int compare(Solution one, Solution other) {
      count();
      return dominance.compare(one, other);
    }

    void count() {
      if (++counted % BETWEEN_CHECKS == 0) {
        brake.check();
      }
    }
  }

  /** A solution that counts a pair whenever the framework tests it for being a duplicate. */
  private static final class CountedSolution extends Solution {
    private final transient Pairs pairs;

    CountedSolution(int objectives, Pairs pairs) {
      super(1, objectives);
      this.pairs = pairs;
    }

    @Override
    public double euclideanDistance(Solution other) {
      pairs.count();
      return super.euclideanDistance(other);
    }
  }
}
