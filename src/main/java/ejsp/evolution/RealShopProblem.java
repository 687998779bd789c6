package ejsp.evolution;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import java.util.Arrays;
import java.util.List;
import org.moeaframework.core.Solution;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;

/**
 * A shop as a MOEA Framework problem in real variables from 0 to 1, for the algorithms that take no
 * others, such as particle swarms and differential evolution. The variables are random keys for a
 * {@link Chromosome}. Each thread needs its own instance.
 */
public final class RealShopProblem extends AbstractProblem {
  private final ShopProblem problem;

  /** A solution's objective values are the given ones, in the given order. */
  public RealShopProblem(Shop shop, List<Objective> objectives) {
    this(new ShopProblem(shop, objectives));
  }

  /** The same for any criteria that the shop has. */
  public static RealShopProblem of(Shop shop, List<Criterion> criteria) {
    return new RealShopProblem(ShopProblem.of(shop, criteria));
  }

  private RealShopProblem(ShopProblem problem) {
    super(new Keys(problem.genome()).values.length, problem.getNumberOfObjectives());
    this.problem = problem;
  }

  @Override
  public String getName() {
    return problem.getName();
  }

  @Override
  public Solution newSolution() {
    Solution solution = new Solution(numberOfVariables, numberOfObjectives);
    for (int index = 0; index < numberOfVariables; index++) {
      solution.setVariable(index, new RealVariable(0, 1).withValue(0));
    }
    return solution;
  }

  @Override
  public void evaluate(Solution solution) {
    Solution decoded = decoded(solution);
    problem.evaluate(decoded);
    solution.setObjectiveValues(decoded.getObjectiveValues());
  }

  /**
   * The schedule that a solution stands for. If one of its trips fits no vehicle's shifts, it has
   * none: its values are then above those of any schedule, and what this returns fails the checker.
   */
  public Schedule schedule(Solution solution) {
    return problem.schedule(decoded(solution));
  }

  private Solution decoded(Solution solution) {
    Keys keys = new Keys(problem.genome());
    Arrays.setAll(keys.values, index -> RealVariable.getReal(solution.getVariable(index)));
    return problem.solutionOf(keys.chromosome());
  }
}
