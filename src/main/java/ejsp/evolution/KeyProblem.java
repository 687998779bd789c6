package ejsp.evolution;

import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.solver.Control;
import ejsp.solver.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.AbstractProblem;

/** All that a rival shares with EMOEA, over {@link Keys}: decoder, archive, seeds and opposites. */
final class KeyProblem extends AbstractProblem {
  /** Ends a run within a generation, for which the framework has no means of its own. */
  static final class BudgetSpent extends RuntimeException {}

  private final ShopProblem problem;
  private final Request request;
  private final Control control;
  private final Archive archive;
  private final SplittableRandom random = new SplittableRandom(PRNG.getRandom().nextLong());
  private long evaluations;

  KeyProblem(Request request, Control control) {
    super(1, request.objectives().size());
    this.request = request;
    this.control = control;
    problem = new ShopProblem(request.shop(), request.objectives());
    archive = new Archive(problem, request.maxSolutions());
    request.starts().forEach(archive::seed);
  }

  @Override
  public Solution newSolution() {
    return solutionOf(new Keys(problem.genome()));
  }

  /** The first evaluation is always made, so that there is a schedule to return. */
  @Override
  public void evaluate(Solution solution) {
    if (evaluations == request.evaluations() || (evaluations > 0 && control.shouldStop())) {
      throw new BudgetSpent();
    }
    evaluations++;
    Solution decoded = problem.solutionOf(Keys.of(solution).chromosome());
    archive.offer(decoded, problem.score(decoded));
    solution.setObjectiveValues(decoded.getObjectiveValues());
  }

  /** The best starts that fit, and random solutions for the rest. */
  Solution[] firstPopulation(int size) {
    List<Schedule> starts = request.starts();
    List<Objectives> points =
        starts.stream().map(start -> start.objectives().only(request.objectives())).toList();
    Stream<Solution> seeds =
        Arrays.stream(Survival.best(points, size))
            .mapToObj(index -> Chromosome.of(problem.nearest(starts.get(index))))
            .map(chromosome -> solutionOf(Keys.standingFor(chromosome, random)));
    return Stream.concat(seeds, Stream.generate(this::randomSolution))
        .limit(size)
        .toArray(Solution[]::new);
  }

  /** EMOEA's opposite of the chromosome that the keys stand for, not yet evaluated. */
  Solution opposite(Solution solution) {
    Chromosome chromosome = Keys.of(solution).chromosome();
    Opposition.oppose(chromosome, random);
    return solutionOf(Keys.standingFor(chromosome, random));
  }

  /** The evaluated opposites of the given share of a population that is sorted best first. */
  List<Solution> oppositesOfBest(Iterable<Solution> sorted, EmoeaParameters parameters) {
    List<Solution> opposites = new ArrayList<>();
    for (Solution solution : sorted) {
      if (opposites.size() < parameters.opposites()) {
        opposites.add(opposite(solution));
      }
    }
    opposites.forEach(this::evaluate);
    return opposites;
  }

  Archive archive() {
    return archive;
  }

  long evaluations() {
    return evaluations;
  }

  private Solution randomSolution() {
    Solution solution = newSolution();
    Keys.of(solution).randomize();
    return solution;
  }

  private Solution solutionOf(Keys keys) {
    Solution solution = new Solution(1, numberOfObjectives);
    solution.setVariable(0, keys);
    return solution;
  }
}
