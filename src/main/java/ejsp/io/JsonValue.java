package ejsp.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import ejsp.shop.Faults;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A JSON value that knows its place, such as {@code jobs[2].release}, and names it in errors. */
final class JsonValue {
  private static final int MOST_QUOTED = 40;

  private final JsonNode node;
  private final String path;

  /** The path is empty for the whole document. */
  JsonValue(JsonNode node, String path) {
    this.node = node;
    this.path = path;
  }

  /** The value at which the parser stands. */
  static JsonValue next(JsonParser parser, String path) throws IOException {
    return new JsonValue(parser.<JsonNode>readValueAsTree(), path);
  }

  /** Refuses a file whose format version is not from 1 to the newest. */
  void requireVersion(int newest) {
    int version = optional("version").map(JsonValue::integer).orElse(newest);
    if (version < 1 || version > newest) {
      throw get("version")
          .error(
              "is %s, but this ejsp reads versions 1 to %s; %s"
                  .formatted(version, newest, version > newest ? "upgrade ejsp" : "correct it"));
    }
  }

  /** Refuses other fields, because a misspelt one would silently take its default. */
  void allowOnly(String... names) {
    List<String> allowed = List.of(names);
    Faults faults = new Faults();
    for (String name : fields().keySet()) {
      if (!allowed.contains(name)) {
        String shown = StringUtils.abbreviate(name, MOST_QUOTED);
        faults.add(error("has the unknown field '" + shown + "'; " + remedy(name, allowed)));
      }
    }
    faults.throwIfAny();
  }

  /**
   * Suggests the nearest allowed name if at least half of its letters agree, and else lists them
   * all.
   */
  private static String remedy(String name, List<String> allowed) {
    LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
    Function<String, Integer> distance =
        right -> edits.apply(name.toLowerCase(Locale.ROOT), right.toLowerCase(Locale.ROOT));
    String nearest = Collections.min(allowed, Comparator.comparing(distance));
    return 2 * distance.apply(nearest) <= Math.max(name.length(), nearest.length())
        ? "did you mean '" + nearest + "'?"
        : "remove it, or use one of " + String.join(", ", allowed);
  }

  boolean has(String name) {
    requireObject();
    return node.hasNonNull(name);
  }

  JsonValue get(String name) {
    return optional(name)
        .orElseThrow(() -> error("lacks the field '" + name + "'; add it, or mend its spelling"));
  }

  Optional<JsonValue> optional(String name) {
    return has(name) ? Optional.of(field(name, node.get(name))) : Optional.empty();
  }

  Map<String, JsonValue> fields() {
    requireObject();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    node.properties()
        .forEach(entry -> fields.put(entry.getKey(), field(entry.getKey(), entry.getValue())));
    return fields;
  }

  void requireObject() {
    require(node.isObject(), "an object");
  }

  void requireList() {
    require(node.isArray(), "a list");
  }

  <T> List<T> list(Function<JsonValue, T> reader) {
    requireList();
    Faults faults = new Faults();
    List<T> items = new ArrayList<>();
    for (int index = 0; index < node.size(); index++) {
      JsonValue item = new JsonValue(node.get(index), path + "[" + index + "]");
      faults.attempt(() -> reader.apply(item)).ifPresent(items::add);
    }
    faults.throwIfAny();
    return items;
  }

  /** The list in a field; empty if the field is left out. */
  <T> List<T> listOrEmpty(String name, Function<JsonValue, T> reader) {
    return optional(name).map(value -> value.list(reader)).orElse(List.of());
  }

  /**
   * The texts in a list. Anything else is passed over, since other tools may use the field in their
   * own way.
   */
  List<String> textsOnly() {
    return node.isArray()
        ? node.valueStream().filter(JsonNode::isTextual).map(JsonNode::textValue).toList()
        : List.of();
  }

  /** The text in one field of each object of a list, where it has one. */
  Stream<String> textsIn(String name) {
    return node.valueStream()
        .map(item -> item.path(name))
        .filter(JsonNode::isTextual)
        .map(JsonNode::textValue);
  }

  String text() {
    require(node.isTextual(), "text in quotes");
    return node.textValue();
  }

  double number() {
    require(node.isNumber() && Double.isFinite(node.doubleValue()), "a finite number");
    // Adding 0 turns -0 into 0, which would otherwise sort before it.
    return node.doubleValue() + 0.0;
  }

  double numberOrZero(String name) {
    return optional(name).map(JsonValue::number).orElse(0.0);
  }

  int integer() {
    require(node.canConvertToExactIntegral() && node.canConvertToInt(), "a whole number");
    return node.intValue();
  }

  long longInteger() {
    require(node.canConvertToExactIntegral() && node.canConvertToLong(), "a whole number");
    return node.longValue();
  }

  boolean bool() {
    require(node.isBoolean(), "true or false");
    return node.booleanValue();
  }

  /** The value as a number or a boolean if it is one, and else as text. */
  Object scalar() {
    if (node.isNumber()) {
      return node.numberValue();
    }
    return node.isBoolean() ? node.booleanValue() : node.asText();
  }

  /** Makes a record from values that were read, and puts this place before its complaints. */
  <T> T build(Supplier<T> constructor) {
    return InvalidInputException.at(path, constructor);
  }

  InvalidInputException error(String complaint) {
    return new InvalidInputException((path.isEmpty() ? "the file" : path) + " " + complaint);
  }

  private JsonValue field(String name, JsonNode value) {
    return new JsonValue(value, path.isEmpty() ? name : path + "." + name);
  }

  private void require(boolean holds, String expected) {
    if (!holds) {
      throw error("is " + StringUtils.abbreviate(quoted(), MOST_QUOTED) + "; expected " + expected);
    }
  }

  private String quoted() {
    if (node.isNumber() && Double.isInfinite(node.doubleValue())) {
      return "infinite or beyond 1e308";
    }
    return node.isNumber() ? node.asText() : node.toString();
  }
}
