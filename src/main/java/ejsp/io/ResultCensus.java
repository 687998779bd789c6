package ejsp.io;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.io.IOException;
import java.io.Reader;

/**
 * Goes through a result's JSON and keeps nothing, so that one that is cut off or past a limit is
 * refused before it fills the memory.
 */
final class ResultCensus {
  private ResultCensus() {}

  static void requireWithinLimits(Reader text) {
    JsonText.skim(text, ResultCensus::skim);
  }

  private static JsonParser skim(JsonParser parser) throws IOException {
    if (!parser.isExpectedStartObjectToken()) {
      return parser.skipChildren();
    }
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.START_ARRAY && name.equals("solutions")) {
        skimSchedules(parser);
      } else if (name.equals("replan")) {
        // It holds a past, an old schedule and a repaired one.
        requireAtMost(3L * Limits.JSON_VALUES, name, parser);
      } else {
        parser.skipChildren();
      }
    }
    return parser;
  }

  private static void skimSchedules(JsonParser parser) throws IOException {
    for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
      requireAtMost(Limits.JSON_VALUES, "solutions[" + index + "]", parser);
    }
  }

  private static void requireAtMost(long most, String place, JsonParser parser) throws IOException {
    long values = values(parser);
    if (values > most) {
      throw new InvalidInputException(
          "%s holds %s values, more than the limit of %s; use a smaller shop"
              .formatted(place, values, most));
    }
  }

  /** Passes the value that starts here, and counts it with all that is in it. */
  private static long values(JsonParser parser) throws IOException {
    long values = 1;
    int open = parser.currentToken().isStructStart() ? 1 : 0;
    while (open > 0) {
      JsonToken token = parser.nextValue();
      if (token.isStructEnd()) {
        open--;
      } else {
        values++;
        open += token.isStructStart() ? 1 : 0;
      }
    }
    return values;
  }
}
