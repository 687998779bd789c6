package ejsp.evolution;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import java.util.List;
import java.util.Optional;
import org.moeaframework.core.Solution;
import org.moeaframework.problem.AbstractProblem;

/**
 * A shop as a MOEA Framework problem with one {@link Chromosome}. It keeps a decoder, so each
 * thread needs its own.
 */
public final class ShopProblem extends AbstractProblem {
  private final CompiledShop shop;
  private final List<Criterion> criteria;
  private final double deadline;
  private final Genome genome;
  private final Decoder decoder;
  private final int[] nextGene;
  private final int[] order;
  private final int[] resource;
  private final int[] level;

  /** A solution's objective values are the given ones, in the given order. */
  public ShopProblem(Shop shop, List<Objective> objectives) {
    this(List.<Criterion>copyOf(objectives), shop, Double.POSITIVE_INFINITY);
  }

  /** The same for any criteria that the shop has. */
  public static ShopProblem of(Shop shop, List<Criterion> criteria) {
    return new ShopProblem(Criteria.chosen(criteria, shop), shop, Double.POSITIVE_INFINITY);
  }

  static ShopProblem of(Request request) {
    return new ShopProblem(request.criteria(), request.shop(), request.deadline());
  }

  private ShopProblem(List<Criterion> criteria, Shop shop, double deadline) {
    super(1, criteria.size());
    this.deadline = deadline;
    this.shop = new CompiledShop(shop);
    this.criteria = List.copyOf(criteria);
    genome = new Genome(this.shop);
    decoder = new Decoder(this.shop);
    nextGene = new int[genome.jobCount];
    order = new int[this.shop.taskCount];
    resource = this.shop.firstChoices();
    level = new int[this.shop.taskCount];
  }

  @Override
  public String getName() {
    return shop.shop.name();
  }

  @Override
  public Solution newSolution() {
    return solutionOf(new Chromosome(genome));
  }

  @Override
  public void evaluate(Solution solution) {
    score(solution);
  }

  /**
   * The schedule that a solution stands for. If one of its trips fits no vehicle's shifts or
   * battery, it has none: its values are then above those of any schedule, and what this returns
   * fails the checker.
   */
  public Schedule schedule(Solution solution) {
    express(Chromosome.of(solution));
    return decoder.decode(new Plan(order, resource, level));
  }

  /**
   * The solution that decodes to this valid schedule, with each task as early as it can be. Empty
   * if no chromosome can express the schedule.
   */
  public Optional<Solution> encode(Schedule schedule) {
    Encoding encoding = encoding(schedule);
    Solution solution = solutionOf(encoding.chromosome());
    // A chromosome does not wait, and charges by the plain rule.
    boolean isExact =
        encoding.isExact()
            && (!shop.hasExtras() || schedule(solution).objectives().covers(schedule.objectives()));
    return isExact ? Optional.of(solution) : Optional.empty();
  }

  /** The solution of a valid schedule, or a near one if it has none. */
  Solution nearest(Schedule schedule) {
    return solutionOf(encoding(schedule).chromosome());
  }

  Schedule withoutSlack(Schedule schedule) {
    return decoder.decode(Plan.of(shop, schedule));
  }

  /** Evaluates the solution, and returns its values in all of the shop's criteria. */
  Objectives score(Solution solution) {
    express(Chromosome.of(solution));
    decoder.run(order, resource, level);
    Objectives values = withinDeadline(decoder.objectives());
    for (int index = 0; index < criteria.size(); index++) {
      solution.setObjectiveValue(index, values.get(criteria.get(index)));
    }
    return values;
  }

  /** Past the deadline a plan loses to all that keep it, and beats those that are further past. */
  Objectives withinDeadline(Objectives values) {
    if (Objectives.atMost(values.makespan(), deadline)) {
      return values;
    }
    double penalty =
        values.exist()
            ? Objectives.NO_SCHEDULE * (2 - deadline / values.makespan())
            : 2 * values.makespan();
    return Objectives.of(values.criteria(), each -> penalty);
  }

  Genome genome() {
    return genome;
  }

  List<Criterion> criteria() {
    return criteria;
  }

  private Encoding encoding(Schedule schedule) {
    return new Encoding(shop, genome, Plan.of(shop, schedule));
  }

  Solution solutionOf(Chromosome chromosome) {
    Solution solution = new Solution(1, criteria.size());
    solution.setVariable(0, chromosome);
    return solution;
  }

  /**
   * Fills the arrays of a plan. A speed level that a machine or vehicle lacks means its highest.
   */
  private void express(Chromosome chromosome) {
    System.arraycopy(genome.firstGene, 0, nextGene, 0, nextGene.length);
    int placed = 0;
    for (int position = 0; position < genome.length; position++) {
      int job = chromosome.sequence[position];
      int gene = nextGene[job]++;
      int transport = Genome.transportOf(gene, job);
      order[placed++] = transport;
      if (shop.vehicleCount > 0) {
        resource[transport] = chromosome.vehicle[gene];
        level[transport] =
            Math.min(chromosome.vehicleSpeed[gene], shop.vehicleLevels[resource[transport]].top());
      }
      if (transport != shop.lastTask(job)) {
        int operation = transport + 1;
        order[placed++] = operation;
        if (shop.isFlexible) {
          resource[operation] = shop.choices[operation][chromosome.machine[gene]];
        }
        level[operation] =
            Math.min(
                chromosome.machineSpeed[position], shop.machineLevels[resource[operation]].top());
      }
    }
  }
}
