package ejsp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.PrettyPrinter;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays JSON out for reading: a line per matrix row, operation or transport, not per number. */
final class JsonLayout implements PrettyPrinter {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  /** Writes one item of a list. */
  @FunctionalInterface
  interface ItemWriter<T> {
    void write(T item) throws IOException;
  }

  /** For each open list or object, whether it stays on one line. */
  private final Deque<Boolean> open = new ArrayDeque<>();

  private boolean nextInline;

  static JsonGenerator generator(OutputStream out) throws IOException {
    return FACTORY.createGenerator(out).setPrettyPrinter(new JsonLayout());
  }

  /** Keeps the next list or object on one line, with all that is in it. */
  static JsonGenerator inline(JsonGenerator json) {
    ((JsonLayout) json.getPrettyPrinter()).nextInline = true;
    return json;
  }

  static <T> void list(JsonGenerator json, String field, List<T> items, ItemWriter<T> writer)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (T item : items) {
      writer.write(item);
    }
    json.writeEndArray();
  }

  /** Writes a number in full precision, and a whole one without ".0". */
  static void number(JsonGenerator json, double value) throws IOException {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      json.writeNumber((long) value);
    } else {
      json.writeNumber(value);
    }
  }

  static void number(JsonGenerator json, String field, double value) throws IOException {
    json.writeFieldName(field);
    number(json, value);
  }

  static void unlessNull(JsonGenerator json, String field, @Nullable String text)
      throws IOException {
    if (text != null) {
      json.writeStringField(field, text);
    }
  }

  static void unlessZero(JsonGenerator json, String field, double value) throws IOException {
    if (value != 0) {
      number(json, field, value);
    }
  }

  @Override
  public void writeStartObject(JsonGenerator json) throws IOException {
    start(json, '{');
  }

  @Override
  public void writeStartArray(JsonGenerator json) throws IOException {
    start(json, '[');
  }

  @Override
  public void writeEndObject(JsonGenerator json, int entries) throws IOException {
    end(json, '}', entries);
  }

  @Override
  public void writeEndArray(JsonGenerator json, int values) throws IOException {
    end(json, ']', values);
  }

  @Override
  public void beforeObjectEntries(JsonGenerator json) throws IOException {
    space(json, "");
  }

  @Override
  public void beforeArrayValues(JsonGenerator json) throws IOException {
    space(json, "");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
    writeArrayValueSeparator(json);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(',');
    space(json, " ");
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw(": ");
  }

  @Override
  public void writeRootValueSeparator(JsonGenerator json) throws IOException {
    json.writeRaw('\n');
  }

  private void start(JsonGenerator json, char bracket) throws IOException {
    open.push(nextInline || (!open.isEmpty() && open.element()));
    nextInline = false;
    json.writeRaw(bracket);
  }

  private void end(JsonGenerator json, char bracket, int size) throws IOException {
    if (!open.pop() && size > 0) {
      json.writeRaw("\n" + " ".repeat(open.size()));
    }
    json.writeRaw(bracket);
    if (open.isEmpty()) {
      json.writeRaw('\n');
    }
  }

  private void space(JsonGenerator json, String ifInline) throws IOException {
    json.writeRaw(open.element() ? ifInline : "\n" + " ".repeat(open.size()));
  }
}
