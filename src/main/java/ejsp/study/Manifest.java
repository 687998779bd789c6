package ejsp.study;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ejsp.shop.Shop;
import ejsp.solver.Solver;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** {@code study.json}: all that the runs in a folder depend on, but for the shops' contents. */
final class Manifest {
  private static final int VERSION = 1;
  private static final int MOST_QUOTED = 80;

  private final ObjectMapper mapper = new ObjectMapper();
  private final ObjectNode json = mapper.createObjectNode();

  Manifest(String kind, List<Shop> shops, List<Entrant> entrants, Settings settings) {
    json.put("version", VERSION).put("study", kind).put("seed", settings.seed());
    json.put("evaluations", settings.countsEvaluations() ? settings.evaluations() : null);
    json.put("timeLimit", settings.countsEvaluations() ? null : settings.seconds());
    json.put("maxSolutions", settings.maxSolutions());
    ArrayNode objectives = json.putArray("objectives");
    settings.criteria().forEach(objective -> objectives.add(objective.toString()));
    ArrayNode names = json.putArray("shops");
    shops.forEach(
        shop -> names.addObject().put("name", shop.name()).put("vehicles", shop.vehicles().size()));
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
    try {
      // Through text, as the stored one came, so that both have the same types of number.
      return difference("", stored, mapper.readTree(text()));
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
