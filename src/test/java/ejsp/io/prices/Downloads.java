package ejsp.io.prices;

import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;

/** Reads made-up files of prices for a shop in minutes. In 2027, clocks change on these days. */
abstract class Downloads {
  static final String SPRING = "2027-03-28T00:00";
  static final String AUTUMN = "2027-10-31T00:00";
  static final String WINTER = "2027-01-04T00:00";
  static final String PLAIN = "Time,Price (EUR/kWh)\n";

  @TempDir Path folder;
  final List<String> notes = new ArrayList<>();
  String column;
  String unit;
  String zone;
  double now;
  Tariff tariff;

  static Shop shop(String start, Units units) {
    return new Shop(
        "cell",
        List.of(new Job("A", 0, List.of(Operation.on("M", 10)))),
        List.of(Machine.plain("M")),
        List.of(),
        null,
        units,
        start == null ? null : LocalDateTime.parse(start),
        List.of(),
        List.of(),
        List.of());
  }

  /** The prices as "minute=price", with a space between them. */
  String read(String start, String text) {
    return read(shop(start, new Units("min", "kW")), text);
  }

  String read(Shop shop, String text) {
    try {
      Path file = Files.writeString(folder.resolve("p.csv"), text);
      PriceHints hints = new PriceHints(column, unit, zone == null ? null : ZoneId.of(zone));
      tariff = PriceFiles.read(file, shop, now, hints, notes::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tariff.prices().stream()
        .map(price -> Numbers.exact(price.from()) + "=" + Numbers.exact(price.price()))
        .collect(Collectors.joining(" "));
  }
}
