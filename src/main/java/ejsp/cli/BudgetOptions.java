package ejsp.cli;

import ejsp.command.RunBudget;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a solver may work, with how many threads, and from which seed. */
final class BudgetOptions {
  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Wall clock for all stages together, such as 30, 30s or 2m.")
  private @Nullable Double timeLimit;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "A budget of work and not of time, so that the run repeats.")
  private long evaluations = Request.UNLIMITED;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the random choices (default: 1).")
  private long seed = RunBudget.DEFAULT_SEED;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  Request request(Shop shop) {
    return typed().request(shop, threads);
  }

  double seconds(double byDefault) {
    return typed().seconds(byDefault);
  }

  private RunBudget typed() {
    return new RunBudget(timeLimit, evaluations, seed);
  }
}
