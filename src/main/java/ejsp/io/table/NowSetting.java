package ejsp.io.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The time at which a state holds, as it is typed in the table Shop or above a state's header. */
record NowSetting(SheetCell label, SheetCell value) {
  static final String TITLE = "Now";

  private static final Pattern OWN = Pattern.compile("now(afterstart)?");
  private static final Pattern OTHERS =
      Pattern.compile(
          "(state|status|progress|wip)?as(of|at)|(state|status|snapshot)(time|date|at)"
              + "|currenttime|timenow");

  /** Such as "WIP as of 2027-01-05 10:00", all in one cell. */
  private static final Pattern SENTENCE =
      Pattern.compile("(?i)(?:.{0,80} )?(now|as of|as at):? (.{0,20}\\d.{0,30})");

  static boolean isLabel(SheetCell cell) {
    return matches(OWN, cell) || matches(OTHERS, cell);
  }

  /** Those that are filled in, in a sheet of settings. */
  static List<NowSetting> in(Sheet sheet) {
    if (sheet.rows().isEmpty()) {
      return List.of();
    }
    Header header = Header.likeliest(Topic.SHOP, sheet);
    SheetCell labels = header.known.get(Column.SETTING);
    SheetCell values = header.known.get(Column.VALUE);
    return sheet.rows().stream()
        .flatMap(
            row ->
                labels == null || values == null
                    ? row.filled().stream()
                        .limit(1)
                        .map(cell -> new NowSetting(cell, row.at(cell.column() + 1)))
                    : Stream.of(new NowSetting(row.under(labels), row.under(values))))
        .filter(NowSetting::isFilledIn)
        .toList();
  }

  /** Those in the rows above a header. */
  static List<NowSetting> above(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row.filled().stream().map(cell -> beginningAt(cell, row)))
        .filter(NowSetting::isFilledIn)
        .toList();
  }

  /** Whether it is called Now. A title such as As of may only say how old the workbook is. */
  boolean isPlainlyMeant() {
    return matches(OWN, label);
  }

  private boolean isFilledIn() {
    return isLabel(label) && !value.saysNone();
  }

  private static NowSetting beginningAt(SheetCell cell, Row row) {
    Matcher sentence = SENTENCE.matcher(Spelling.tidy(cell.text()));
    return !isLabel(cell) && sentence.matches()
        ? new NowSetting(cell.with(sentence.group(1)), cell.with(sentence.group(2)))
        : new NowSetting(cell, row.at(cell.column() + 1));
  }

  private static boolean matches(Pattern names, SheetCell cell) {
    return names.matcher(Spelling.letters(Heading.of(cell).label())).matches();
  }
}
