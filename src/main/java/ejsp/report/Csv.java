package ejsp.report;

import ejsp.shop.Numbers;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** A table as comma-separated text that is safe to open in a spreadsheet. */
public final class Csv {
  /** How a formula starts. Spreadsheets skip white space in front of one, so that counts too. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@]");

  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final int columns;
  private final StringBuilder lines = new StringBuilder();

  public Csv(String... header) {
    columns = header.length;
    row((Object[]) header);
  }

  /**
   * Adds a row. Numbers keep their full precision, null is an empty cell, and anything else is
   * text. Text that looks like a formula gets an apostrophe in front, so pass numbers as numbers.
   */
  public Csv row(@Nullable Object... cells) {
    if (cells.length != columns) {
      throw new IllegalArgumentException(cells.length + " cells for " + columns + " columns");
    }
    lines.append(CSVFormat.RFC4180.format(Arrays.stream(cells).map(Csv::cell).toArray()));
    lines.append('\n');
    return this;
  }

  /**
   * The file's text, to be written as UTF-8. Excel needs a byte-order mark to read letters beyond
   * ASCII, and scripts stumble over one, so it is there only with such letters.
   */
  public String text() {
    return (lines.chars().allMatch(letter -> letter < 128) ? "" : BYTE_ORDER_MARK) + lines;
  }

  private static @Nullable String cell(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Number) {
      return value instanceof Double number ? Numbers.exact(number) : value.toString();
    }
    String text = value.toString();
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }
}
