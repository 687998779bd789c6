package ejsp.cli;

import ejsp.io.ShopFiles;
import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write any readable shop as instance JSON.",
    footer = {"", "Example:", "  ejsp convert instances/example.json --vehicles 3 --out shop.json"})
final class ConvertCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      required = true,
      description = "Write the instance JSON here.")
  private Path out;

  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Outputs.requireUsable(out, shopPath);
    Shop shop = shopOptions.read(shopPath, console);
    ShopFiles.write(shop, out);
    console.out().println(Summary.describe(shop));
    console.out().println("Wrote " + out);
    return Exit.DONE;
  }
}
