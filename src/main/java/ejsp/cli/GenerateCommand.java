package ejsp.cli;

import ejsp.io.ShopFiles;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Make a random shop by the recipe of He et al. (2022).",
    footer = {
      "",
      "Example:",
      "  ejsp generate --jobs 10 --machines 10 --vehicles 5 --seed 1 --out shop.json"
    })
final class GenerateCommand implements Callable<Integer> {
  @Option(names = "--jobs", paramLabel = "N", required = true, description = "Number of jobs.")
  private int jobs;

  @Option(
      names = "--machines",
      paramLabel = "M",
      required = true,
      description = "Number of machines.")
  private int machines;

  @Option(
      names = "--vehicles",
      paramLabel = "A",
      required = true,
      description = "Number of vehicles.")
  private int vehicles;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "Seed of the random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "Write the instance JSON here.")
  private Path out;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Shop shop = Recipe.generate(jobs, machines, vehicles, seed);
    ShopFiles.write(shop, out);
    console.out().println(Summary.describe(shop));
    console.out().println("Wrote " + out);
    return Exit.DONE;
  }
}
