package ejsp.evolution;

import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.solver.Request;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.AbstractProblem;

/**
 * The problem in {@link Keys} that the rivals solve. It gives them EMOEA's decoder, archive,
 * seeding and opposition-based learning (OBL), so that only their own methods differ.
 */
final class KeyProblem extends AbstractProblem {
  private final ShopProblem problem;
  private final Request request;
  private final Brake brake;
  private final ExternalArchive archive;
  private final SplittableRandom random = new SplittableRandom(PRNG.getRandom().nextLong());
  private long evaluations;

  KeyProblem(Request request, BooleanSupplier mustStop) {
    super(1, request.criteria().size());
    this.request = request;
    brake = new Brake(() -> evaluations == request.evaluations() || mustStop.getAsBoolean());
    problem = ShopProblem.of(request);
    archive = new ExternalArchive(problem, request.maxSolutions());
    request.starts().forEach(archive::seed);
  }

  @Override
  public Solution newSolution() {
    return solutionOf(new Keys(problem.genome()));
  }

  /** Checks the brake only after the evaluation, so that there is always a schedule to return. */
  @Override
  public void evaluate(Solution solution) {
    evaluations++;
    Solution decoded = problem.solutionOf(Keys.of(solution).chromosome());
    archive.offer(decoded, problem.score(decoded));
    solution.setObjectiveValues(decoded.getObjectiveValues());
    brake.check();
  }

  /** The best of the starting schedules, filled up with random solutions. All are evaluated. */
  List<Solution> firstPopulation(int size) {
    List<Schedule> starts = request.starts();
    List<Objectives> points =
        starts.stream().map(start -> start.objectives().only(request.criteria())).toList();
    Stream<Solution> seeds =
        Arrays.stream(Survival.best(points, size, Brake.NONE))
            .mapToObj(index -> Chromosome.of(problem.nearest(starts.get(index))))
            .map(chromosome -> solutionOf(Keys.standingFor(chromosome, random)));
    return Stream.concat(seeds, Stream.generate(this::randomSolution))
        .limit(size)
        .map(this::evaluated)
        .toList();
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
        opposites.add(evaluated(opposite(solution)));
      }
    }
    return opposites;
  }

  Brake brake() {
    return brake;
  }

  ExternalArchive archive() {
    return archive;
  }

  long evaluations() {
    return evaluations;
  }

  private Solution evaluated(Solution solution) {
    evaluate(solution);
    return solution;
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
