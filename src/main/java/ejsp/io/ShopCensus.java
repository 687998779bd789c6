package ejsp.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Counts the parts of a shop's JSON and keeps none, so that a shop past a limit is refused before
 * it fills the memory.
 */
final class ShopCensus {
  /** A kind of value that has a limit. Its place is its JSON path, with a star for each index. */
  private record Part(String place, String name, long most) {}

  private static final String TIMES = "/jobs/*/operations/*/times";
  private static final String PRODUCT_TIMES = "/products/*/operations/*/times";
  private static final String SETUPS = "/machines/*/setups/*/*";
  private static final String FIRST_SETUPS = "/machines/*/firstSetups/*";
  private static final String DISTANCES = "/distances/*/*";
  private static final String ELSEWHERE = "?";

  private static final List<Part> PARTS =
      List.of(
          new Part("/jobs/*", "jobs", Limits.JOBS),
          new Part("/machines/*", "machines", Limits.MACHINES),
          new Part("/vehicles/*", "vehicles", Limits.VEHICLES),
          new Part("/chargers/*", "chargers", Limits.CHARGERS),
          new Part("/tariff/prices/*", "prices", Limits.PRICES),
          new Part("/locations/*", "locations", Limits.LOCATIONS),
          new Part("/jobs/*/operations/*", "operations", Limits.OPERATIONS),
          new Part(TIMES + "/*", "machine choices", Limits.MACHINE_CHOICES),
          new Part("/families/*", "families", Limits.FAMILIES),
          new Part("/products/*", "products", Limits.PRODUCTS),
          new Part("/products/*/operations/*", "operations of products", Limits.OPERATIONS),
          new Part(PRODUCT_TIMES + "/*", "machine choices of products", Limits.MACHINE_CHOICES),
          new Part(SETUPS, "setup times", Limits.SETUP_ENTRIES),
          new Part(FIRST_SETUPS, "first setups", (long) Limits.JOBS * Limits.MACHINES),
          new Part(DISTANCES, "distances", (long) Limits.LOCATIONS * Limits.LOCATIONS));

  private static final Set<String> PLACES =
      PARTS.stream().map(Part::place).collect(Collectors.toSet());
  private static final Set<String> TABLES = Set.of(SETUPS, FIRST_SETUPS, DISTANCES);

  private final Map<String, Long> counts = new HashMap<>();
  private long values;

  private ShopCensus() {}

  static void requireWithinLimits(String text) {
    ShopCensus census =
        JsonText.skim(new StringReader(text), parser -> new ShopCensus().count(parser, ""));
    for (Part part : PARTS) {
      Limits.require(part.name, census.counts.getOrDefault(part.place, 0L), part.most);
    }
    Limits.require("values besides setups and distances", census.values, Limits.JSON_VALUES);
  }

  private ShopCensus count(JsonParser parser, String place) throws IOException {
    JsonToken token = parser.currentToken();
    if (PLACES.contains(place)) {
      counts.merge(place, 1L, Long::sum);
    }
    if (!token.isNumeric() || !TABLES.contains(place)) {
      values++;
    }
    if (token == JsonToken.START_ARRAY) {
      countItems(parser, inside(place, "*"));
    } else if (token == JsonToken.START_OBJECT) {
      countFields(parser, place);
    }
    return this;
  }

  private void countItems(JsonParser parser, String place) throws IOException {
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      count(parser, place);
    }
  }

  private void countFields(JsonParser parser, String place) throws IOException {
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      // Checked before the limits, since a result is often past them and that error would mislead.
      if (place.isEmpty() && name.equals("solutions")) {
        throw new InvalidInputException(
            "the file is a result, not a shop; give the shop that it was made from");
      }
      parser.nextToken();
      count(parser, inside(place, place.equals(TIMES) || place.equals(PRODUCT_TIMES) ? "*" : name));
    }
  }

  /**
   * The path one step further in. Paths stop growing below the times, since nothing deeper has a
   * limit.
   */
  private static String inside(String place, String step) {
    return place.length() > PRODUCT_TIMES.length() ? ELSEWHERE : place + "/" + step;
  }
}
