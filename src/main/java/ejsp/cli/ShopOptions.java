package ejsp.cli;

import ejsp.io.ShopFiles;
import ejsp.io.ShopFormat;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a shop is read. */
final class ShopOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Read SHOP as json, xlsx, csv, he, jsplib, fjs or dat, whatever its name.")
  private @Nullable ShopFormat format;

  @Option(
      names = "--vehicles",
      paramLabel = "N",
      description = "Fleet size: the shop's first N vehicles, repeating the list if it is shorter.")
  private @Nullable Integer vehicles;

  private final Set<String> noted = new HashSet<>();

  Shop read(Path path, Console console) {
    return read(path, console, vehicles);
  }

  /** Reads the shop with the fleet that a result was made for, unless --vehicles names another. */
  Shop readFor(Result result, Path path, Console console) {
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
    Shop shop = ShopFiles.read(path, format, note -> noteOnce(note, console));
    return fleet == null ? shop : resized(shop, path, fleet);
  }

  /** A report reads the shop once for each result. */
  private void noteOnce(String note, Console console) {
    if (noted.add(note)) {
      console.note(note);
    }
  }

  private static Shop resized(Shop shop, Path path, int fleet) {
    return InvalidInputException.at(path, () -> shop.withFleet(fleet));
  }
}
