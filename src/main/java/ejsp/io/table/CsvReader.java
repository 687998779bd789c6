package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** Splits the text of a CSV file into cells, whichever separator it has. */
public final class CsvReader {
  /**
   * On a tie the earlier one wins. The comma is last, since decimal commas can be on every line
   * too.
   */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');

  private static final Pattern DECLARATION =
      Pattern.compile("\"?sep=([\t;|,])\"?[\t;|, ]*+(?:\r\n?|\n)", Pattern.CASE_INSENSITIVE);

  /**
   * Matches '=text and ="text", which people write so that a spreadsheet leaves a text as it is.
   */
  private static final Pattern GUARDED = Pattern.compile("'([=+\\-@].*)|=\"([^\"]*)\"");

  private static final int SAMPLE = 1 << 16;

  private CsvReader() {}

  public static Sheet read(String fileName, String text, TableQuota quota) {
    Matcher declared = DECLARATION.matcher(text);
    boolean isDeclared = declared.lookingAt();
    Origin origin = new Origin(fileName, isDeclared ? declared.group(1).charAt(0) : guess(text));
    // A spreadsheet does not show the declaration, so it does not count as a row.
    String body = text.substring(isDeclared ? declared.end() : 0, end(text, origin.separator()));
    // Counted first, since the parser holds all fields of a line in memory before we see any.
    if (body.chars().filter(letter -> letter == origin.separator()).count() > TableQuota.CELLS) {
      throw origin.error(TableQuota.tooMuch(TableQuota.CELLS + " cells"));
    }
    return Sheet.of(origin, cells(origin, body, quota));
  }

  private static List<SheetCell> cells(Origin origin, String text, TableQuota quota) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(origin.separator())
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<SheetCell> cells = new ArrayList<>();
    int row = 0;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord line : parser) {
        addRow(origin, row++, line, quota, cells);
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          "%s, row %s: a double quote is not closed, or text follows it; write \"\" for a quote within quotes"
              .formatted(origin.label(), row + 1),
          e);
    }
    return cells;
  }

  private static void addRow(
      Origin origin, int row, CSVRecord line, TableQuota quota, List<SheetCell> cells) {
    int before = cells.size();
    for (int column = 0; column < line.size(); column++) {
      SheetCell cell = SheetCell.of(origin, row, column, unguarded(line.get(column)));
      if (!cell.isBlank()) {
        cells.add(quota.admit(cell));
      } else if (column == line.size() - 1 && cells.size() > before) {
        cells.add(cell);
      }
    }
  }

  private static String unguarded(String field) {
    Matcher guarded = GUARDED.matcher(field);
    return guarded.matches() ? guarded.group(guarded.group(1) == null ? 2 : 1) : field;
  }

  /** The separator that is on the most lines, outside quotes, and then the most evenly. */
  private static char guess(String text) {
    String start = text.substring(0, Math.min(text.length(), SAMPLE));
    List<String> lines = start.replaceAll("\"[^\"]*+\"", "").lines().toList();
    char best = ',';
    long most = 0;
    for (char separator : SEPARATORS) {
      // Each line is stripped, so that stray tabs at its end do not count as separators.
      Map<Integer, Long> linesByCount =
          lines.stream()
              .filter(line -> line.strip().indexOf(separator) >= 0)
              .collect(
                  Collectors.groupingBy(
                      line -> StringUtils.countMatches(line, separator), Collectors.counting()));
      LongSummaryStatistics counts =
          linesByCount.values().stream().mapToLong(Long::longValue).summaryStatistics();
      boolean isEven = counts.getCount() == 1;
      long score = 2 * counts.getSum() + (isEven ? 1 : 0);
      if (score > most) {
        best = separator;
        most = score;
      }
    }
    return best;
  }

  /**
   * Where the last filled row ends. Spreadsheets also save empty rows that were once formatted, up
   * to a million of them.
   */
  private static int end(String text, char separator) {
    int end = text.length();
    for (int at = end - 1;
        at >= 0 && (text.charAt(at) == separator || text.charAt(at) <= ' ');
        at--) {
      end = text.charAt(at) == '\n' ? at + 1 : end;
    }
    return end;
  }
}
