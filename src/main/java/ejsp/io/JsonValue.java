package ejsp.io;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import ejsp.shop.InvalidInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A JSON value that knows its place, such as {@code jobs[2].release}, and names it in errors. */
final class JsonValue {
  private static final JsonMapper MAPPER =
      JsonMapper.builder()
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();
  private static final int MOST_QUOTED = 40;

  private final JsonNode node;
  private final String path;

  private JsonValue(JsonNode node, String path) {
    this.node = node;
    this.path = path;
  }

  static JsonValue parse(String text) {
    try {
      return new JsonValue(MAPPER.readTree(text), "");
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
      throw new InvalidInputException(place + "not valid JSON: " + cause(e), e);
    }
  }

  /** Jackson's message, without its advice to programmers. */
  private static String cause(JsonProcessingException e) {
    if (e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")) {
      return "the file ends too early; is it cut off?";
    }
    if (e instanceof MismatchedInputException) {
      return "more text follows the end of the document";
    }
    return e.getOriginalMessage()
        .replaceAll("(?s)(: enable `|, from `| \\(for | \\(not recognized as).*", "");
  }

  /** Refuses a file of a format version other than the given one. */
  void requireVersion(int supported) {
    int version = optional("version").map(JsonValue::integer).orElse(supported);
    if (version != supported) {
      throw get("version")
          .error(
              "is "
                  + version
                  + ", but this ejsp reads version "
                  + supported
                  + (version > supported ? "; upgrade ejsp" : ""));
    }
  }

  /** Refuses other fields, because a misspelt one would silently take its default. */
  void allowOnly(String... names) {
    List<String> allowed = List.of(names);
    for (String name : fields().keySet()) {
      if (!allowed.contains(name)) {
        LevenshteinDistance edits = LevenshteinDistance.getDefaultInstance();
        String nearest =
            Collections.min(allowed, Comparator.comparing(right -> edits.apply(name, right)));
        throw error("has the unknown field '" + name + "'; did you mean '" + nearest + "'?");
      }
    }
  }

  boolean has(String name) {
    require(node.isObject(), "an object");
    return node.hasNonNull(name);
  }

  JsonValue get(String name) {
    return optional(name).orElseThrow(() -> error("lacks the field '" + name + "'"));
  }

  Optional<JsonValue> optional(String name) {
    return has(name) ? Optional.of(field(name, node.get(name))) : Optional.empty();
  }

  Map<String, JsonValue> fields() {
    require(node.isObject(), "an object");
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    node.properties()
        .forEach(entry -> fields.put(entry.getKey(), field(entry.getKey(), entry.getValue())));
    return fields;
  }

  <T> List<T> list(Function<JsonValue, T> reader) {
    require(node.isArray(), "a list");
    return IntStream.range(0, node.size())
        .mapToObj(index -> reader.apply(new JsonValue(node.get(index), path + "[" + index + "]")))
        .toList();
  }

  /** The list in a field; empty if the field is left out. */
  <T> List<T> listOrEmpty(String name, Function<JsonValue, T> reader) {
    return optional(name).map(value -> value.list(reader)).orElse(List.of());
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

  /** A number, a boolean, or else text. */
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
      throw error(
          "is " + StringUtils.abbreviate(node.toString(), MOST_QUOTED) + "; expected " + expected);
    }
  }
}
