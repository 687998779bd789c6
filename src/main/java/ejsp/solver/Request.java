package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.util.List;

/**
 * What a solver is asked. The time limit is in {@link Control}, because stages share it.
 *
 * @param evaluations the budget of work, or {@link #UNLIMITED}
 * @param starts valid schedules of this shop to start from
 * @param criteria the ones to trade off, or for an exact solver their priority
 * @param deadline the highest makespan that a schedule may have; infinite if there is none
 */
public record Request(
    Shop shop,
    long evaluations,
    long seed,
    int threads,
    int maxSolutions,
    List<Schedule> starts,
    List<Criterion> criteria,
    double deadline) {

  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final int DEFAULT_MAX_SOLUTIONS = 100;

  public Request {
    criteria = Criteria.chosen(criteria, shop);
    starts = List.copyOf(starts);
    requirePositive("the number of evaluations", evaluations);
    requirePositive("the number of threads", threads);
    requirePositive("the largest number of solutions", maxSolutions);
    if (!(deadline >= 0)) {
      throw new InvalidInputException("the deadline is before time 0; give a later one");
    }
  }

  /** A request without a deadline. */
  public Request(
      Shop shop,
      long evaluations,
      long seed,
      int threads,
      int maxSolutions,
      List<Schedule> starts,
      List<Criterion> criteria) {
    this(
        shop, evaluations, seed, threads, maxSolutions, starts, criteria, Double.POSITIVE_INFINITY);
  }

  /** A request for some of the paper's objectives. */
  public Request(
      Shop shop,
      List<Objective> objectives,
      long evaluations,
      long seed,
      int threads,
      int maxSolutions,
      List<Schedule> starts) {
    this(shop, evaluations, seed, threads, maxSolutions, starts, List.copyOf(objectives));
  }

  /**
   * The shop's {@link Criteria#defaultsFor default criteria}, seed 1, all cores, and no limit on
   * evaluations.
   */
  public static Request of(Shop shop) {
    return new Request(
        shop,
        UNLIMITED,
        1,
        Runtime.getRuntime().availableProcessors(),
        DEFAULT_MAX_SOLUTIONS,
        List.of(),
        Criteria.defaultsFor(shop));
  }

  /** The paper's objectives among the criteria. */
  public List<Objective> objectives() {
    return Criteria.ofThePaper(criteria);
  }

  public Request withCriteria(List<Criterion> criteria) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  public Request withObjectives(List<Objective> objectives) {
    return withCriteria(List.copyOf(objectives));
  }

  public Request withEvaluations(long evaluations) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  public Request withSeed(long seed) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  public Request withThreads(int threads) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  public Request withMaxSolutions(int maxSolutions) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  public Request withStarts(List<Schedule> starts) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  /** Only schedules with at most this makespan are wanted. Bounds then hold for those alone. */
  public Request withDeadline(double deadline) {
    return new Request(shop, evaluations, seed, threads, maxSolutions, starts, criteria, deadline);
  }

  /** Whether these are the values of a schedule that keeps the deadline. */
  @Internal
  public boolean admits(Objectives values) {
    return values.exist() && Objectives.atMost(values.makespan(), deadline);
  }

  /** Whether work and not time is the budget, so that the run has to repeat. */
  public boolean countsEvaluations() {
    return evaluations != UNLIMITED;
  }

  private static void requirePositive(String what, long value) {
    if (value < 1) {
      throw new InvalidInputException(what + " is " + value + "; give at least 1");
    }
  }
}
