package ejsp.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** The parameters that EMOEA and its rivals share, as flags. Each has its own defaults. */
final class EvolutionOptions {
  private final Map<String, Double> given = new LinkedHashMap<>();

  @Option(names = "--population-size", paramLabel = "N", description = "The paper's N (EMOEA: 60).")
  void populationSize(int size) {
    given.put("populationSize", (double) size);
  }

  @Option(names = "--crossover-rate", paramLabel = "P", description = "Its CR (EMOEA: 0.8).")
  void crossoverRate(double rate) {
    given.put("crossoverRate", rate);
  }

  @Option(names = "--mutation-rate", paramLabel = "P", description = "Its MR (EMOEA: 0.5).")
  void mutationRate(double rate) {
    given.put("mutationRate", rate);
  }

  @Option(
      names = "--obl-rate",
      paramLabel = "P",
      description = "Its r, the share for opposition-based learning (default: 0.2).")
  void oblRate(double rate) {
    given.put("oblRate", rate);
  }

  Map<String, Double> given() {
    return given;
  }
}
