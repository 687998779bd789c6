package ejsp.solver;

import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Set;

/**
 * What a solver is asked. The time limit is in {@link Control}, because stages share it.
 *
 * @param objectives the ones to trade off, or for an exact solver their priority
 * @param evaluations the budget of work, or {@link #UNLIMITED}
 * @param starts valid schedules of this shop to start from
 */
public record Request(
    Shop shop,
    List<Objective> objectives,
    long evaluations,
    long seed,
    int threads,
    int maxSolutions,
    List<Schedule> starts) {
  public static final long UNLIMITED = Long.MAX_VALUE;
  public static final int DEFAULT_MAX_SOLUTIONS = 100;

  public Request {
    objectives = List.copyOf(objectives);
    starts = List.copyOf(starts);
    if (objectives.isEmpty() || Set.copyOf(objectives).size() < objectives.size()) {
      throw new InvalidInputException(
          "the objectives are " + objectives + "; list one to three, each once");
    }
    requirePositive("the number of evaluations", evaluations);
    requirePositive("the number of threads", threads);
    requirePositive("the largest number of solutions", maxSolutions);
  }

  /** All three objectives, seed 1, all cores, and no limit on evaluations. */
  public static Request of(Shop shop) {
    return new Request(
        shop,
        Objective.ALL,
        UNLIMITED,
        1,
        Runtime.getRuntime().availableProcessors(),
        DEFAULT_MAX_SOLUTIONS,
        List.of());
  }

  public Request withObjectives(List<Objective> objectives) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
  }

  public Request withEvaluations(long evaluations) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
  }

  public Request withSeed(long seed) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
  }

  public Request withThreads(int threads) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
  }

  public Request withMaxSolutions(int maxSolutions) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
  }

  public Request withStarts(List<Schedule> starts) {
    return new Request(shop, objectives, evaluations, seed, threads, maxSolutions, starts);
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
