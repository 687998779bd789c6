package ejsp.benchmark;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The commands of {@code ./benchmark}. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      SpeedBenchmark.class,
      HybridBenchmark.class,
      CommandBenchmark.class,
      PlantBenchmark.class,
      EnergyBenchmark.class,
      ReplanBenchmark.class,
      ExactBenchmark.class,
      BoundsBenchmark.class,
      SeedingBenchmark.class,
      ServeBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
