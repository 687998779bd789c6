package ejsp.cli;

import ejsp.evolution.EmoeaParameters;
import picocli.CommandLine.Option;

/** EMOEA's parameters as flags. */
final class EmoeaOptions {
  @Option(names = "--population-size", paramLabel = "N", description = "EMOEA's N (default: 60).")
  private int populationSize = EmoeaParameters.PAPER.populationSize();

  @Option(names = "--crossover-rate", paramLabel = "P", description = "EMOEA's CR (default: 0.8).")
  private double crossoverRate = EmoeaParameters.PAPER.crossoverRate();

  @Option(names = "--mutation-rate", paramLabel = "P", description = "EMOEA's MR (default: 0.5).")
  private double mutationRate = EmoeaParameters.PAPER.mutationRate();

  @Option(
      names = "--obl-rate",
      paramLabel = "P",
      description = "EMOEA's r, the share for opposition-based learning (default: 0.2).")
  private double oblRate = EmoeaParameters.PAPER.oblRate();

  EmoeaParameters parameters() {
    return new EmoeaParameters(populationSize, crossoverRate, mutationRate, oblRate);
  }
}
