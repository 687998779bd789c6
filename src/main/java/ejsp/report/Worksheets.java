package ejsp.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The selected schedule as the sheets of a workbook. */
final class Worksheets {
  private Worksheets() {}

  /** The sheets by name, with the summary first. Each sheet's first row is its header. */
  static Map<String, List<List<Object>>> of(Overview overview, String data) {
    Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> sheet :
        parsed(new Drawing().call("worksheets", data, "")).properties()) {
      sheets.put(
          sheet.getKey(),
          sheet
              .getValue()
              .valueStream()
              .map(Worksheets::row)
              .collect(Collectors.toCollection(ArrayList::new)));
    }
    List<List<Object>> summary = sheets.values().iterator().next();
    overview.progress().ifPresent(words -> summary.add(2, List.of("State", words)));
    overview.deadlines().ifPresent(words -> summary.add(List.of("Deadline", words)));
    summary.add(List.of("Input", overview.statement()));
    overview.warnings().forEach(warning -> summary.add(List.of("Warning", warning)));
    return sheets;
  }

  private static List<Object> row(JsonNode cells) {
    return cells.valueStream().map(Worksheets::value).toList();
  }

  private static Object value(JsonNode cell) {
    if (cell.isNumber()) {
      return cell.doubleValue();
    }
    if (cell.has("date")) {
      return LocalDateTime.ofInstant(
          Instant.ofEpochMilli(cell.get("date").asLong()), ZoneOffset.UTC);
    }
    if (cell.has("span")) {
      return Duration.ofMillis(cell.get("span").asLong());
    }
    return cell.isNull() ? "" : cell.asText();
  }

  private static JsonNode parsed(String json) {
    try {
      return new ObjectMapper().readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
