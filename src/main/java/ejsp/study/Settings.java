package ejsp.study;

import ejsp.Internal;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;

/**
 * What all runs of a study have in common. Each has one thread, and one budget: work or time.
 *
 * @param runs per shop and algorithm
 * @param evaluations per run, or {@link Request#UNLIMITED}
 * @param seconds per run, or infinite
 * @param criteria the ones to trade off, which every shop of the study must have
 */
public record Settings(
    int runs,
    long evaluations,
    double seconds,
    long seed,
    int maxSolutions,
    List<Criterion> criteria)
    implements Serializable {
  /** The exact test of significance takes time cubic in the number of runs. */
  private static final int MOST_RUNS = 1000;

  public Settings {
    criteria = List.copyOf(criteria);
    if (runs < 1 || runs > MOST_RUNS) {
      throw new InvalidInputException("the number of runs is " + runs + "; give 1 to " + MOST_RUNS);
    }
    if ((evaluations != Request.UNLIMITED) == Double.isFinite(seconds) || !(seconds > 0)) {
      throw new InvalidInputException(
          "a study needs one budget per run: either evaluations or a time limit");
    }
  }

  /** Settings for some of the paper's objectives. */
  public Settings(
      int runs,
      long evaluations,
      double seconds,
      long seed,
      List<Objective> objectives,
      int maxSolutions) {
    this(runs, evaluations, seconds, seed, maxSolutions, List.copyOf(objectives));
  }

  /** The paper's objectives among the criteria. */
  public List<Objective> objectives() {
    return Criteria.ofThePaper(criteria);
  }

  /** Settings for runs that repeat, with seed 1 and the paper's three objectives. */
  public static Settings ofEvaluations(int runs, long evaluations) {
    return new Settings(
        runs,
        evaluations,
        Double.POSITIVE_INFINITY,
        1,
        Objective.ALL,
        Request.DEFAULT_MAX_SOLUTIONS);
  }

  /** Whether the budget is work and not time. */
  @Internal
  public boolean countsEvaluations() {
    return evaluations != Request.UNLIMITED;
  }

  /** What one run asks of its solver. */
  @Internal
  public Request request(Shop shop, long runSeed) {
    return new Request(shop, evaluations, runSeed, 1, maxSolutions, List.of(), criteria);
  }

  /** The settings in words, for the report and the LaTeX tables. */
  @Internal
  public String describe() {
    String budget =
        countsEvaluations()
            ? String.format(Locale.ROOT, "%,d evaluations", evaluations)
            : Numbers.exact(seconds) + " s";
    return "Runs behind each figure: %s, of %s on one thread. Seed %s. Objectives: %s."
        .formatted(runs, budget, seed, Criteria.names(criteria));
  }
}
