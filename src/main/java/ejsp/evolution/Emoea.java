package ejsp.evolution;

import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.population.NondominatedPopulation;

/**
 * EMOEA as He et al. (2022) print it in section 4.7. It is the baseline that others cite, so
 * improvements belong in another algorithm. {@code docs/emoea.md} lists what the paper leaves open.
 */
public final class Emoea extends AbstractAlgorithm {
  private record Individual(Solution solution, Objectives point) {}

  private final ShopProblem shopProblem;
  private final EmoeaParameters parameters;

  private final LayerCrossover crossover;
  private final SwapMutation mutation;
  private final Opposition opposition = new Opposition();
  private final ExternalArchive archive;
  private final List<Solution> seeds = new ArrayList<>();

  /** The population is kept sorted, with the best first. */
  private List<Individual> population = List.of();

  private long evaluations;
  private Brake brake = Brake.NONE;

  public Emoea(ShopProblem problem, EmoeaParameters parameters, int archiveSize) {
    super(problem);
    this.shopProblem = problem;
    this.parameters = parameters;

    crossover = new LayerCrossover(parameters.crossoverRate());
    mutation = new SwapMutation(parameters.mutationRate());
    archive = new ExternalArchive(problem, archiveSize);
  }

  @Override
  public String getName() {
    return "EMOEA";
  }

  @Override
  public void initialize() {
    super.initialize();
    int missing = Math.max(0, parameters.populationSize() - seeds.size());
    admit(Stream.concat(seeds.stream(), Stream.generate(this::randomSolution).limit(missing)));
    archive.prune();
  }

  @Override
  protected void iterate() {
    admit(offspring());
    admit(opposites());
    archive.prune();
  }

  @Override
  public NondominatedPopulation getResult() {
    return new NondominatedPopulation(archive.solutions());
  }

  /**
   * Puts a valid schedule into the archive as it is, and into the first population as a chromosome.
   */
  void seed(Schedule start) {
    archive.seed(start);
    seeds.add(shopProblem.nearest(start));
  }

  ExternalArchive archive() {
    return archive;
  }

  /** The number of evaluations. MOEA Framework counts in an int, which an hour's run overflows. */
  long evaluations() {
    return evaluations;
  }

  /** Lets the brake cut a generation short. */
  void stopBy(Brake brake) {
    this.brake = brake;
  }

  private Solution randomSolution() {
    Solution solution = problem.newSolution();
    Chromosome.of(solution).randomize();
    return solution;
  }

  private Stream<Solution> offspring() {
    return Stream.generate(this::twoChildren)
        .flatMap(Arrays::stream)
        .limit(parameters.populationSize());
  }

  private Solution[] twoChildren() {
    Cuts pair = Cuts.among(population.size());
    Solution[] parents = {
      population.get(pair.first()).solution, population.get(pair.second()).solution
    };
    Solution[] children = crossover.evolve(parents);
    for (Solution child : children) {
      mutation.mutateInPlace(Chromosome.of(child));
    }
    return children;
  }

  private Stream<Solution> opposites() {
    return population.stream()
        .limit(parameters.opposites())
        .map(individual -> opposition.mutate(individual.solution));
  }

  /** Evaluates each newcomer as it is made, and keeps the best N of old and new. */
  private void admit(Stream<Solution> newcomers) {
    List<Individual> pool = new ArrayList<>(population);
    newcomers.forEachOrdered(solution -> pool.add(evaluated(solution)));
    List<Objectives> points = pool.stream().map(Individual::point).toList();
    int[] best = Survival.best(points, parameters.populationSize(), brake);
    population = Arrays.stream(best).mapToObj(pool::get).toList();
  }

  /** Checks the brake only after the evaluation, so that there is always a schedule to return. */
  private Individual evaluated(Solution solution) {
    Objectives values = shopProblem.score(solution);
    numberOfEvaluations = (int) Math.min(++evaluations, Integer.MAX_VALUE);
    archive.offer(solution, values);
    brake.check();
    return new Individual(solution, values.only(shopProblem.criteria()));
  }
}
