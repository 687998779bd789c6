package ejsp.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a workbook that is pleasant to fill in. */
final class XlsxWriter {
  private static final String TEXT_FORMAT = "@";
  private static final String HEADER_FILL = "DDE6F0";
  private static final String DATE_FORMAT = "ddd yyyy-mm-dd hh:mm";
  private static final String DAY_FORMAT = "ddd yyyy-mm-dd";
  private static final String DURATION_FORMAT = "[h]:mm";

  /** A spreadsheet counts days from here. Excel counts one more before March 1900. */
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

  private XlsxWriter() {}

  static void write(Map<Topic, List<List<Object>>> tables, OutputStream out) throws IOException {
    try (Workbook book = new Workbook(out, "ejsp", null)) {
      tables.forEach((topic, rows) -> table(book.newWorksheet(topic.title()), topic, rows));
      help(book.newWorksheet("Help"));
    }
  }

  /**
   * Writes sheets that are meant for reading and filtering, each with a header in its first row.
   */
  static void writePlain(Map<String, List<List<Object>>> sheets, OutputStream out)
      throws IOException {
    try (Workbook book = new Workbook(out, "ejsp", null)) {
      sheets.forEach((name, rows) -> plain(book.newWorksheet(name), rows));
    }
  }

  private static void plain(Worksheet sheet, List<List<Object>> rows) {
    int columns = rows.get(0).size();
    // A sheet of two columns holds labels and their texts. Any wider one is a list.
    boolean isList = columns > 2;
    for (int column = 0; column < columns; column++) {
      boolean hasSeconds = hasSeconds(rows, column);
      sheet.width(column, isList || column == 0 ? width(rows, column) : 110);
      header(sheet, 0, column, true);
      for (int row = 0; row < rows.size(); row++) {
        Object value = rows.get(row).get(column);
        put(
            sheet,
            row,
            column,
            value instanceof String text
                ? StringUtils.abbreviate(text, TableQuota.LETTERS)
                : value);
        if (hasSeconds && (value instanceof LocalDateTime || value instanceof Duration)) {
          sheet
              .style(row, column)
              .format((value instanceof Duration ? DURATION_FORMAT : DATE_FORMAT) + ":ss")
              .set();
        }
        if (!isList && row > 0) {
          sheet
              .style(row, column)
              .horizontalAlignment("left")
              .verticalAlignment("top")
              .wrapText(true)
              .set();
        }
      }
    }
    if (isList) {
      sheet.setAutoFilter(0, 0, rows.size() - 1, columns - 1);
      sheet.freezePane(0, 1);
    }
  }

  /** A spreadsheet cuts off the seconds that it does not show, where the report rounds them. */
  private static boolean hasSeconds(List<List<Object>> rows, int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .anyMatch(
            value ->
                (value instanceof LocalDateTime date && date.getSecond() != 0)
                    || (value instanceof Duration length && length.toSecondsPart() != 0));
  }

  private static void table(Worksheet sheet, Topic topic, List<List<Object>> rows) {
    int columns = rows.get(0).size();
    for (int column = 0; column < columns; column++) {
      boolean holdsNames =
          topic == Topic.DISTANCES ? column == 0 : holdsNames(topic, rows.get(0).get(column));
      if (holdsNames) {
        // The text format keeps 007 or 1-2 as typed, also in rows that the user adds.
        sheet.style(column).format(TEXT_FORMAT).set();
      }
      sheet.width(column, width(rows, column));
      header(sheet, 0, column, holdsNames);
      for (int row = 0; row < rows.size(); row++) {
        put(sheet, row, column, rows.get(row).get(column));
        if (row > 0 && holdsNames && rows.get(row).get(column) instanceof String) {
          name(sheet, topic, row, column);
        }
      }
    }
    sheet.freezePane(topic == Topic.DISTANCES ? 1 : 0, 1);
  }

  private static boolean holdsNames(Topic topic, Object title) {
    return topic.writtenColumns().stream()
        .anyMatch(
            column -> column.type == Column.ValueType.NAME && column.rank(title.toString()) >= 0);
  }

  private static void name(Worksheet sheet, Topic topic, int row, int column) {
    if (column == 0 && (topic == Topic.DISTANCES || topic == Topic.SHOP)) {
      header(sheet, row, column, true);
    } else {
      sheet.style(row, column).format(TEXT_FORMAT).set();
    }
  }

  private static void header(Worksheet sheet, int row, int column, boolean isLeft) {
    sheet
        .style(row, column)
        .bold()
        .fillColor(HEADER_FILL)
        .format(TEXT_FORMAT)
        .horizontalAlignment(isLeft ? "left" : "right")
        .set();
  }

  private static void put(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof Double number) {
      sheet.value(row, column, number);
    } else if (value instanceof LocalDateTime date) {
      // The days are counted here, so that the computer's time zone has no say.
      putDays(sheet, row, column, Duration.between(DAY_ZERO, date), DATE_FORMAT);
    } else if (value instanceof LocalDate day) {
      putDays(sheet, row, column, Duration.between(DAY_ZERO, day.atStartOfDay()), DAY_FORMAT);
    } else if (value instanceof Duration length) {
      putDays(sheet, row, column, length, DURATION_FORMAT);
    } else if (!value.equals("")) {
      sheet.value(row, column, XlsxText.encode(value.toString()));
    }
  }

  private static void putDays(
      Worksheet sheet, int row, int column, Duration length, String format) {
    sheet.value(row, column, length.toMillis() / (double) Duration.ofDays(1).toMillis());
    sheet.style(row, column).format(format).set();
  }

  private static int width(List<List<Object>> rows, int column) {
    int longest = rows.stream().mapToInt(row -> letters(row.get(column))).max().orElse(0);
    return Math.max(11, Math.min(50, longest + 4));
  }

  private static int letters(Object value) {
    if (value instanceof LocalDateTime || value instanceof LocalDate) {
      return DATE_FORMAT.length()
          + (value instanceof LocalDateTime date && date.getSecond() != 0 ? 3 : 0);
    }
    return value instanceof String text ? text.length() : 0;
  }

  private static void help(Worksheet sheet) throws IOException {
    List<String> lines;
    try (InputStream in =
        Objects.requireNonNull(XlsxWriter.class.getResourceAsStream("help.txt"))) {
      lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    sheet.width(0, 14);
    sheet.width(1, 110);
    for (int row = 0; row < lines.size(); row++) {
      String[] parts = lines.get(row).split("\\|", 2);
      put(sheet, row, 0, parts[0].strip());
      put(sheet, row, 1, parts[1].strip());
      sheet.style(row, 0).bold().set();
    }
    sheet.hideGridLines();
  }
}
