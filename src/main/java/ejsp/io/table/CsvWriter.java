package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import ejsp.shop.Numbers;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.apache.commons.lang3.StringUtils;

/** Writes a table as comma-separated text. */
final class CsvWriter {
  /**
   * Quotes a text that holds a semicolon, a bar or a tab, which a reader could take for the
   * separator.
   */
  private static final CSVFormat QUOTED =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

  private CsvWriter() {}

  /**
   * The text begins with a byte-order mark if it has letters beyond ASCII, since Excel misreads
   * them without one.
   */
  static String text(List<List<Object>> rows) {
    StringBuilder text = new StringBuilder();
    for (List<Object> row : rows) {
      text.append(row.stream().map(CsvWriter::field).collect(Collectors.joining(",")));
      text.append('\n');
    }
    return (text.chars().allMatch(letter -> letter < 128) ? "" : "\uFEFF") + text;
  }

  private static String field(Object value) {
    if (value instanceof Double number) {
      return Numbers.exact(number);
    }
    if (value instanceof Duration time) {
      return ClockText.of(time);
    }
    String text =
        value instanceof LocalDateTime ? value.toString().replace('T', ' ') : value.toString();
    if (text.isEmpty()) {
      return text;
    }
    // The apostrophe keeps a spreadsheet from running the text, and is dropped on reading.
    String guarded = "=+-@".indexOf(text.charAt(0)) < 0 ? text : "'" + text;
    return (StringUtils.containsAny(text, ";|\t") ? QUOTED : CSVFormat.RFC4180).format(guarded);
  }
}
