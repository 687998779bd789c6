package ejsp.io.prices;

import ejsp.io.table.NumberReader;
import ejsp.io.table.Row;
import ejsp.io.table.Sheet;
import ejsp.io.table.SheetCell;
import ejsp.io.table.Spelling;
import ejsp.shop.InvalidInputException;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a file of prices.
 *
 * @param preamble the text above the header
 * @param header null if there is none
 * @param rows at least one
 * @param dateColumn where each row's date is
 */
record QuoteTable(String preamble, @Nullable Row header, List<Row> rows, int dateColumn) {
  private static final Pattern END =
      Pattern.compile(
          "(?i:(?<![a-z])(end|ende|ending|bis|to|till?|until)(?![a-z]))|(?<=[a-z])(End|To)\\b|^(?i:end)");
  private static final Pattern START = Pattern.compile("(?i)start|begin|from|von");

  static QuoteTable in(Sheet sheet) {
    List<Row> all = sheet.rows().stream().filter(row -> !row.filled().isEmpty()).toList();
    int first =
        IntStream.range(0, Math.min(all.size(), sheet.top().size()))
            .filter(index -> beginsRows(all, index))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "no row has a date and a price; give a CSV file with rows such as 2027-01-04 00:00,41.88"));
    Row header = first > 0 && all.get(first - 1).filled().size() > 1 ? all.get(first - 1) : null;
    if (header != null && hasNumber(header) && hasDigit(header.filled().get(0))) {
      throw QuoteTimes.noDate(header.filled().get(0));
    }
    String preamble =
        all.subList(0, header == null ? first : first - 1).stream()
            .flatMap(row -> row.filled().stream())
            .map(SheetCell::text)
            .collect(Collectors.joining(" "));
    int column = dateColumn(all.get(first), header);
    List<Row> rows = body(all.subList(first, all.size()), header, column);
    requireWidth(rows, header == null ? rows.get(0) : header);
    return new QuoteTable(preamble, header, rows, column);
  }

  Row first() {
    return rows.get(0);
  }

  /** The title of a column, which is empty if there is none. */
  String title(int column) {
    return header == null ? "" : Spelling.tidy(header.at(column).text());
  }

  /** The columns that have a title, or without a header those of the first row. */
  IntStream columns() {
    return (header == null ? first() : header).filled().stream().mapToInt(SheetCell::column);
  }

  /** The first column whose title, in lower-case letters and digits alone, matches. */
  OptionalInt titled(String letters) {
    return columns().filter(column -> Spelling.letters(title(column)).matches(letters)).findFirst();
  }

  boolean holdsEnds(int column) {
    return namesEnd(title(column));
  }

  private static boolean namesEnd(String title) {
    return END.matcher(title).find() && !START.matcher(title).find();
  }

  /** A line above the table may have a date too, but neither a number nor a date below it. */
  private static boolean beginsRows(List<Row> all, int index) {
    Row row = all.get(index);
    Row next = all.get(Math.min(index + 1, all.size() - 1));
    return dates(row).anyMatch(date -> hasNumber(row) || Stamp.of(next.at(date.column())).isDate());
  }

  private static Stream<SheetCell> dates(Row row) {
    return row.filled().stream().filter(cell -> Stamp.of(cell).isDate());
  }

  private static boolean hasNumber(Row row) {
    return row.filled().stream().anyMatch(cell -> NumberReader.looksLikeNumber(cell.text()));
  }

  private static boolean hasDigit(SheetCell cell) {
    return cell.text().chars().anyMatch(Character::isDigit);
  }

  private static int dateColumn(Row first, @Nullable Row header) {
    return dates(first)
        .filter(cell -> header == null || !namesEnd(header.at(cell.column()).text()))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the file says only when each price ends; give the times from which they hold"))
        .column();
  }

  /** Leaves out repeated headers, as joined downloads have, and lines such as "Mean" at the end. */
  private static List<Row> body(List<Row> rows, @Nullable Row header, int column) {
    int end = rows.size();
    while (isRemark(rows.get(end - 1), column)) {
      end--;
    }
    String title = header == null ? "" : header.at(column).text();
    return rows.subList(0, end).stream()
        .filter(row -> title.isEmpty() || !row.at(column).text().equals(title))
        .toList();
  }

  private static boolean isRemark(Row row, int column) {
    String start = row.filled().get(0).text();
    return start.matches("(?s)[\\p{L}#*©].*") && !Stamp.of(row.at(column)).isDate();
  }

  /** A bare decimal comma in a file with commas would cut a price, or move it to another column. */
  private static void requireWidth(List<Row> rows, Row model) {
    int width = model.cells().get(model.cells().size() - 1).column();
    // A first row ends in a blank if it has no price, but a header only by a stray separator.
    int last = model.equals(rows.get(0)) ? width : lastFilled(model).column();
    for (Row row : rows) {
      if (lastFilled(row).column() > last) {
        throw lastFilled(row)
            .error(
                "the line has more fields than the first; write decimals with a point, or separate the fields by semicolons");
      }
    }
  }

  private static SheetCell lastFilled(Row row) {
    List<SheetCell> filled = row.filled();
    return filled.get(filled.size() - 1);
  }
}
