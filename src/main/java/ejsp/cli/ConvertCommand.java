package ejsp.cli;

import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "convert",
    description = "Write any readable shop as a workbook, as CSV files or as JSON.",
    footer = {"%nExample:", "  ejsp convert instances/example.json --out shop.xlsx"})
final class ConvertCommand implements Callable<Integer> {
  @Parameters(paramLabel = "SHOP", description = "The shop, in any readable format.")
  private Path shopPath;

  @Mixin private ShopOutput output;

  @Mixin private ShopOptions shopOptions;

  private final Console console;

  ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Shop shop = shopOptions.read(shopPath, console);
    output.write(shop, console, shopOptions.prices().inputsWith(shopPath));
    return Exit.DONE;
  }
}
