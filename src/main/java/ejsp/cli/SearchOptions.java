package ejsp.cli;

import ejsp.Solvers;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose a search for a front. */
final class SearchOptions {
  @Option(names = "--algorithm", paramLabel = "NAME", description = Algorithms.HELP)
  private String algorithm = Algorithms.DEFAULT;

  @Option(
      names = "--max-solutions",
      paramLabel = "N",
      description = "The most schedules to keep (default: 100).")
  private int maxSolutions = Request.DEFAULT_MAX_SOLUTIONS;

  @Mixin private EvolutionOptions evolutionOptions;

  Solver solver() {
    return Solvers.named(algorithm, evolutionOptions.given());
  }

  Request limit(Request request) {
    return request.withMaxSolutions(maxSolutions);
  }
}
