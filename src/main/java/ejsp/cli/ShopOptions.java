package ejsp.cli;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say how a shop is read. */
final class ShopOptions {
  @Mixin private FormatOptions format;

  @Option(
      names = "--vehicles",
      paramLabel = "N",
      description = "Fleet size: the shop's first N vehicles, repeating the list if it is shorter.")
  private @Nullable Integer vehicles;

  Shop read(Path path, Console console) {
    return read(path, console, vehicles);
  }

  /** Reads the shop that a result was made for. */
  Shop readFor(Result result, Path path, Console console) {
    return earlierResults(path, console).shopFor(result, withFleetOf(result, path, console));
  }

  EarlierResults earlierResults(Path path, Console console) {
    return format.earlierResults(path, console);
  }

  /** Reads the shop with the result's fleet, unless --vehicles names another. */
  private Shop withFleetOf(Result result, Path path, Console console) {
    if (vehicles != null) {
      return read(path, console);
    }
    Shop shop = read(path, console, null);
    Integer recorded = result.vehicles();
    return recorded == null || recorded == 0 || shop.vehicles().isEmpty()
        ? shop
        : resized(shop, path, recorded);
  }

  private Shop read(Path path, Console console, @Nullable Integer fleet) {
    Shop shop = format.read(path, console);
    return fleet == null ? shop : resized(shop, path, fleet);
  }

  private static Shop resized(Shop shop, Path path, int fleet) {
    return InvalidInputException.at(path, () -> shop.withFleet(fleet));
  }
}
