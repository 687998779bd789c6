package ejsp.cli;

import ejsp.io.prices.PriceFiles;
import ejsp.io.prices.PriceHints;
import ejsp.schedule.Criteria;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a shop its tariff from a downloaded file of prices. */
final class PriceOptions {
  @Option(
      names = "--prices",
      paramLabel = "FILE",
      description =
          "Take the tariff from a CSV file of ENTSO-E, SMARD, Nord Pool or Octopus Agile, or of times and prices.")
  private @Nullable Path file;

  @Option(
      names = "--price-column",
      paramLabel = "NAME",
      description = "The price column or bidding zone, if the file has several.")
  private @Nullable String column;

  @Option(
      names = "--price-unit",
      paramLabel = "UNIT",
      description = "Such as EUR/MWh, ct/kWh or p/kWh, if the file states none.")
  private @Nullable String unit;

  @Option(
      names = "--price-zone",
      paramLabel = "ZONE",
      description = "The plant's time zone, such as Europe/Berlin. Prices are shifted to it.")
  private @Nullable String zone;

  /** What was warned of, since a report reads the prices once for each result. */
  private final Set<String> said = new HashSet<>();

  /** What to tell a user whose result has a cost, while the shop has no prices. */
  static Optional<String> missingFor(Result result, Shop shop) {
    boolean statesCost =
        result.points().stream()
            .anyMatch(
                point -> point.criteria().contains(Criteria.COST) && point.get(Criteria.COST) != 0);
    return statesCost && shop.tariff() == null
        ? Optional.of(
            "the result states an energy cost, but the shop has no tariff; if it was made with --prices, give --prices again")
        : Optional.empty();
  }

  Shop applyTo(Shop shop, Console console) {
    return applyTo(shop, PriceFiles.nowOf(shop), console);
  }

  /** The shop with the file's prices, which have to cover the time from {@code now} on. */
  Shop applyTo(Shop shop, double now, Console console) {
    Path path = file;
    if (path == null) {
      if (column != null || unit != null || zone != null) {
        throw new InvalidInputException(
            "--price-column, --price-unit and --price-zone say how to read a file of prices; name it with --prices");
      }
      return shop;
    }
    Consumer<String> notes =
        note -> {
          if (said.add(note)) {
            console.warnOf(path, note);
          }
        };
    Shop priced =
        shop.withTariff(
            PriceFiles.read(path, shop, now, new PriceHints(column, unit, zone()), notes));
    if (shop.tariff() != null) {
      notes.accept("the prices of --prices replace the shop's own tariff");
    }
    return priced;
  }

  /** The files that no output may overwrite. */
  Path[] inputsWith(Path shop) {
    return file == null ? new Path[] {shop} : new Path[] {shop, file};
  }

  private @Nullable ZoneId zone() {
    String name = zone;
    if (name == null) {
      return null;
    }
    // Offsets are left out, since +01:00 would be wrong for half of the year in most plants.
    return ZoneId.getAvailableZoneIds().stream()
        .filter(name.strip()::equalsIgnoreCase)
        .findFirst()
        .map(ZoneId::of)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--price-zone: '%s' is no time zone; give one such as Europe/Berlin or UTC"
                        .formatted(name)));
  }
}
