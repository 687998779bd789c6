package ejsp.cli;

import ejsp.io.ShopFiles;
import ejsp.io.ShopFormat;
import ejsp.shop.Shop;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name a shop file's format, one of its instances, and its prices. */
final class FormatOptions {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Read SHOP as json, xlsx, csv, he, jsplib, fjs or dat, whatever it looks like.")
  private @Nullable ShopFormat format;

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "In a benchmark file of several instances: the name or position of one.")
  private @Nullable String instance;

  @Mixin private PriceOptions prices;

  private final Set<Path> seen = new HashSet<>();

  Shop read(Path path, Console console) {
    return prices.applyTo(readWithoutPrices(path, console), console);
  }

  PriceOptions prices() {
    return prices;
  }

  /** Reads a shop, and warns only the first time, since a report reads it once for each result. */
  Shop readWithoutPrices(Path path, Console console) {
    boolean isNew = seen.add(path);
    return ShopFiles.read(
        path,
        format,
        instance,
        note -> {
          if (isNew) {
            console.warnOf(path, note);
          }
        });
  }

  EarlierResults earlierResults(Path path, Console console) {
    return new EarlierResults(() -> ShopFiles.readEarlier(path, format), console);
  }
}
