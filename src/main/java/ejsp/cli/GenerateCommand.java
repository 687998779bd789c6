package ejsp.cli;

import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Make a random shop by the recipe of He et al. (2022).",
    footer = {
      "%nExample:",
      "  ejsp generate --jobs 10 --machines 10 --vehicles 5 --seed 1 --out shop.xlsx"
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

  @Mixin private ShopOutput output;

  private final Console console;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Shop shop = Recipe.generate(jobs, machines, vehicles, seed);
    output.write(shop, console);
    return Exit.DONE;
  }
}
