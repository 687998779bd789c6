package ejsp.study.storage;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ejsp.shop.Shop;
import ejsp.shop.ShopVersion;
import ejsp.solver.Solver;
import ejsp.study.Entrant;
import ejsp.study.Settings;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The file {@code study.json}. With the shops' copies, it holds all that the runs depend on. */
public final class Manifest {
  private static final int NEWEST_VERSION = 2;
  private static final int MOST_QUOTED = 80;

  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectNode json = mapper.createObjectNode();

  public Manifest(String kind, List<Shop> shops, List<Entrant> entrants, Settings settings) {
    json.put("version", versionFor(shops)).put("study", kind).put("seed", settings.seed());
    json.put("evaluations", settings.countsEvaluations() ? settings.evaluations() : null);
    json.put("timeLimit", settings.countsEvaluations() ? null : settings.seconds());
    json.put("maxSolutions", settings.maxSolutions());
    ArrayNode objectives = json.putArray("objectives");
    settings.criteria().forEach(criterion -> objectives.add(criterion.toString()));
    ArrayNode names = json.putArray("shops");
    shops.forEach(shop -> describe(shop, names.addObject()));
    ArrayNode algorithms = json.putArray("algorithms");
    for (Entrant entrant : entrants) {
      Solver solver = entrant.factory().create();
      algorithms
          .addObject()
          .put("label", entrant.label())
          .put("name", solver.name())
          .set("parameters", mapper.valueToTree(new TreeMap<>(solver.parameters())));
    }
  }

  String text() {
    return json.toPrettyString() + "\n";
  }

  /** The first thing in which a stored manifest differs from this one. */
  Optional<String> differenceFrom(JsonNode stored) {
    ObjectNode wanted = readBack();
    // The version follows from the shops, and a change in those gets a clearer message later.
    int version = stored.path("version").asInt();
    if (version >= 1 && version <= NEWEST_VERSION) {
      wanted.put("version", version);
    }
    return difference("", stored, wanted);
  }

  private static void describe(Shop shop, ObjectNode entry) {
    entry.put("name", shop.name()).put("vehicles", shop.vehicles().size());
    if (!shop.chargers().isEmpty()) {
      entry.put("chargers", shop.chargers().size());
    }
  }

  private static int versionFor(List<Shop> shops) {
    return shops.stream().mapToInt(ShopVersion::of).max().orElse(1);
  }

  /** Written and parsed like the stored manifest, so that both have the same types of number. */
  private ObjectNode readBack() {
    try {
      return (ObjectNode) mapper.readTree(text());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<String> difference(String place, JsonNode stored, JsonNode wanted) {
    if (stored.equals(wanted)) {
      return Optional.empty();
    }
    Stream<Optional<String>> inner = Stream.empty();
    if (wanted.isObject()) {
      String prefix = place.isEmpty() ? "" : place + ".";
      inner =
          wanted
              .propertyStream()
              .map(
                  field ->
                      difference(
                          prefix + field.getKey(), stored.path(field.getKey()), field.getValue()));
    } else if (wanted.isArray() && stored.size() == wanted.size()) {
      inner =
          IntStream.range(0, wanted.size())
              .mapToObj(
                  index ->
                      difference(place + "[" + index + "]", stored.path(index), wanted.get(index)));
    }
    String whole =
        "%s is %s there, and %s now"
            .formatted(place.isEmpty() ? "the content" : place, quote(stored), quote(wanted));
    return inner.flatMap(Optional::stream).findFirst().or(() -> Optional.of(whole));
  }

  private static String quote(JsonNode value) {
    if (value.isArray()) {
      return "a list of " + value.size();
    }
    return value.isMissingNode() || value.isNull()
        ? "not set"
        : StringUtils.abbreviate(value.toString(), MOST_QUOTED);
  }
}
