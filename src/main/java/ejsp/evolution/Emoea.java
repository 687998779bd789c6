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
  private final Archive archive;
  private final List<Solution> seeds = new ArrayList<>();

  /** Best first. */
  private List<Individual> population = List.of();

  private long evaluations;
  private long budget = Long.MAX_VALUE;

  public Emoea(ShopProblem problem, EmoeaParameters parameters, int archiveSize) {
    super(problem);
    this.shopProblem = problem;
    this.parameters = parameters;

    crossover = new LayerCrossover(parameters.crossoverRate());
    mutation = new SwapMutation(parameters.mutationRate());
    archive = new Archive(problem, archiveSize);
  }

  @Override
  public String getName() {
    return "EMOEA";
  }

  @Override
  public void initialize() {
    super.initialize();
    int missing = Math.max(0, parameters.populationSize() - seeds.size());
    admit(
        Stream.concat(seeds.stream(), Stream.generate(this::randomSolution).limit(missing))
            .toList());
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

  Archive archive() {
    return archive;
  }

  /** The framework counts in an int, which an hour's run overflows. */
  long evaluations() {
    return evaluations;
  }

  /** Cuts a generation short at this many evaluations. */
  void limitEvaluations(long limit) {
    budget = limit;
  }

  private Solution randomSolution() {
    Solution solution = problem.newSolution();
    Chromosome.of(solution).randomize();
    return solution;
  }

  private List<Solution> offspring() {
    List<Solution> offspring = new ArrayList<>();
    while (offspring.size() < parameters.populationSize()) {
      Cuts pair = Cuts.among(population.size());
      Solution[] parents = {
        population.get(pair.first()).solution, population.get(pair.second()).solution
      };
      for (Solution child : crossover.evolve(parents)) {
        mutation.mutateInPlace(Chromosome.of(child));
        offspring.add(child);
      }
    }
    return offspring.subList(0, parameters.populationSize());
  }

  private List<Solution> opposites() {
    return population.stream()
        .limit(parameters.opposites())
        .map(individual -> opposition.mutate(individual.solution))
        .toList();
  }

  /** Evaluates newcomers, offers them to the archive, and keeps the best N of old and new. */
  private void admit(List<Solution> newcomers) {
    List<Individual> pool = new ArrayList<>(population);
    for (Solution solution :
        newcomers.subList(0, (int) Math.min(newcomers.size(), budget - evaluations))) {
      Objectives values = shopProblem.score(solution);
      numberOfEvaluations = (int) Math.min(++evaluations, Integer.MAX_VALUE);
      pool.add(new Individual(solution, values.only(shopProblem.objectives())));
      archive.offer(solution, values);
    }
    int[] best =
        Survival.best(pool.stream().map(Individual::point).toList(), parameters.populationSize());
    population = Arrays.stream(best).mapToObj(pool::get).toList();
  }
}
