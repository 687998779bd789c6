package ejsp.cli;

import ejsp.command.ResultCheck;
import ejsp.schedule.Replan;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.nio.file.Path;
import java.util.Optional;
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
    return prices().applyTo(readWithoutPrices(path, console), console);
  }

  /** For a caller that has yet to learn from when on prices are needed. */
  Shop readWithoutPrices(Path path, Console console) {
    Shop shop = format.readWithoutPrices(path, console);
    return vehicles == null ? shop : resized(shop, path, vehicles);
  }

  PriceOptions prices() {
    return format.prices();
  }

  /** Reads the shop that a result was made for. */
  Shop readFor(Result result, Path path, Console console) {
    Shop shop = prices().applyTo(readWithoutPricesFor(result, path, console), console);
    Optional<String> missing = PriceOptions.missingFor(result, shop);
    if (missing.isPresent()) {
      throw new InvalidInputException(path + ": " + missing.get());
    }
    return shop;
  }

  private Shop readWithoutPricesFor(Result result, Path path, Console console) {
    EarlierResults earlier = earlierResults(path, console);
    Shop today;
    try {
      today = format.readWithoutPrices(path, console);
    } catch (InvalidInputException refusal) {
      return withFleetOf(result, earlier.shopDespite(refusal, result), path);
    }
    Shop shop = earlier.shopFor(result, withFleetOf(result, today, path));
    Replan replan = result.replan();
    if (replan != null && replan.isNewerThanStateOf(shop)) {
      console.note(
          "%s is taken with the state and the downtimes that the result holds, from %s"
              .formatted(path, shop.clock().moment(replan.state().now())));
    }
    return InvalidInputException.at(path, () -> result.shopFrom(shop));
  }

  EarlierResults earlierResults(Path path, Console console) {
    return format.earlierResults(path, console);
  }

  /** The shop with the result's fleet, unless --vehicles names another. */
  private Shop withFleetOf(Result result, Shop shop, Path path) {
    return vehicles == null
        ? InvalidInputException.at(path, () -> ResultCheck.withFleetOf(result, shop))
        : resized(shop, path, vehicles);
  }

  private static Shop resized(Shop shop, Path path, int fleet) {
    return InvalidInputException.at(path, () -> shop.withFleet(fleet));
  }
}
