package ejsp.io.prices;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Settles which clock the plant is on, since a shop does not say.
 *
 * @param written the zone of the file's times, if that is known
 * @param area the name of the bidding zone; may be anything else
 */
record ZoneChoice(@Nullable ZoneId written, String area, QuoteUnit unit) {
  static final ZoneId WESTERN = ZoneId.of("Europe/London");
  static final ZoneId CENTRAL = ZoneId.of("Europe/Berlin");
  static final ZoneId EASTERN = ZoneId.of("Europe/Helsinki");

  /** The countries with which the names of bidding zones begin. */
  private static final Map<ZoneId, String> COUNTRIES =
      Map.of(
          WESTERN, "GB|IE|PT",
          CENTRAL, "AL|AT|BA|BE|CH|CZ|DE|DK|ES|FR|HR|HU|IT|LU|ME|MK|NL|NO|PL|RS|SE|SI|SK|XK",
          EASTERN, "BG|CY|EE|FI|GR|LT|LV|RO|UA");

  PlantZone of(List<Quote> quotes, @Nullable ZoneId given, Consumer<String> notes) {
    if (given != null) {
      return new PlantZone(written, given);
    }
    if (ZoneOffset.UTC.equals(written)
        || quotes.stream().allMatch(quote -> ZoneOffset.UTC.equals(quote.offset()))) {
      return new PlantZone(written, assumed(notes));
    }
    ofArea()
        .filter(zone -> written != null && !zone.equals(written))
        .ifPresent(
            zone ->
                notes.accept(
                    "the times of the prices are taken as written, on the clock of %s; if the plant is on that of %s, give --price-zone %s"
                        .formatted(written, area, zone)));
    return new PlantZone(written, null);
  }

  private ZoneId assumed(Consumer<String> notes) {
    Optional<ZoneId> zone = "GBP".equals(unit.currency()) ? Optional.of(WESTERN) : ofArea();
    notes.accept(
        "the times of the prices are in UTC, and the plant's clock is assumed to be %s; if it is another, give --price-zone"
            .formatted(zone.map(each -> "that of " + each).orElse("UTC too")));
    return zone.orElse(ZoneOffset.UTC);
  }

  private Optional<ZoneId> ofArea() {
    return COUNTRIES.entrySet().stream()
        .filter(entry -> area.matches("(" + entry.getValue() + ")(\\P{L}.*)?"))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
