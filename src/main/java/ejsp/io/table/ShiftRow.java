package ejsp.io.table;

import ejsp.shop.Stretch;
import ejsp.shop.Week;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the table Shifts.
 *
 * @param cell the row's first
 * @param calendar null if it names none
 * @param shift what the row is called, such as Early; blank if nothing
 * @param resources the machines and vehicles that it names; none if it is for all
 * @param stretches in the shop's time, within the period
 * @param isBreak whether it takes its stretches out of those of other rows
 */
record ShiftRow(
    SheetCell cell,
    @Nullable String calendar,
    SheetCell shift,
    Set<Integer> resources,
    double period,
    List<Stretch> stretches,
    boolean isBreak) {
  private static final Pattern BREAK =
      Pattern.compile("(.* )?(breaks?|lunch|meal|dinner|pause)( \\d+)?");

  /** Reads a sheet, and adds the calendars that it names. All rows of a sheet Breaks are breaks. */
  static List<ShiftRow> read(
      Sheet sheet, Names calendars, Resources resources, Moments moments, Reading reading) {
    Map<DayOfWeek, SheetCell> dayTitles = new EnumMap<>(DayOfWeek.class);
    Table table =
        Table.of(
            Topic.SHIFTS,
            sheet,
            (header, rows) -> dayTitles.putAll(header.takeWeekdays()),
            reading);
    boolean areBreaks = Spelling.letters(sheet.origin().name()).endsWith("breaks");
    List<ShiftRow> rows = new ArrayList<>();
    for (Row row : table.rows()) {
      SheetCell first = row.filled().isEmpty() ? row.last() : row.filled().get(0);
      SheetCell shift = table.filled(row, Column.SHIFT).orElse(first.with(""));
      boolean isBreak =
          areBreaks
              || Stream.concat(Stream.of(shift), table.filled(row, Column.KIND).stream())
                  .anyMatch(
                      cell ->
                          BREAK.matcher(Spelling.key(cell.text())).matches()
                              && !cell.text()
                                  .matches("(?i).*\\b(with|without|no|after|before)\\b.*"));
      requireOwner(table, row, rows, reading);
      String calendar = table.filled(row, Column.CALENDAR).flatMap(calendars::add).orElse(null);
      Set<Integer> named = resources.namedIn(table, row);
      Set<Integer> own = resources.areAllIn(table, row) ? Set.of() : named;
      reading
          .faults()
          .attempt(
              () -> {
                Optional<SheetCell> period = table.filled(row, Column.PERIOD);
                if (period.isPresent()) {
                  double length =
                      moments.durations.read(
                          period.get(), table.heading(Column.PERIOD).orElseThrow(), "period", true);
                  return new ShiftRow(
                      first,
                      calendar,
                      shift,
                      own,
                      length,
                      List.of(inPeriod(table, row, length, moments.durations)),
                      isBreak);
                }
                List<Stretch> typed =
                    new ShiftHours(table, row, dayTitles, reading).stretches(isBreak);
                Week week = new Week(moments.clockFor(table.heading(Column.DAYS).orElse(first)));
                return new ShiftRow(
                    first,
                    calendar,
                    shift,
                    own,
                    week.period(),
                    typed.stream().flatMap(each -> week.inPeriod(each).stream()).toList(),
                    isBreak);
              })
          .ifPresent(rows::add);
    }
    return rows;
  }

  /** Whether it names no calendar and no resource. */
  boolean isForAll() {
    return calendar == null && resources.isEmpty();
  }

  /** People leave a cell blank for "as above" and for "all", so under a name we do not guess. */
  private static void requireOwner(Table table, Row row, List<ShiftRow> above, Reading reading) {
    List<SheetCell> owners =
        Stream.of(Column.CALENDAR, Column.RESOURCE, Column.VEHICLE)
            .flatMap(column -> table.heading(column).stream())
            .map(row::under)
            .toList();
    if (!above.isEmpty()
        && !above.get(above.size() - 1).isForAll()
        && owners.stream().allMatch(SheetCell::isBlank)) {
      reading.refuse(
          owners.get(0),
          "the cell is empty, which could mean \"as above\" or \"all\"; repeat the name, or put the rows for all first");
    }
  }

  private static Stretch inPeriod(Table table, Row row, double period, Durations durations) {
    SheetCell cell = table.cell(row, Column.PERIOD);
    if (!table.has(Column.BEGIN)
        || !table.has(Column.END)
        || table.filled(row, Column.DAYS).isPresent()) {
      throw cell.error(
          "a row with a period has From and To, counted from the period's start, and no days");
    }
    Function<Column, Double> time =
        column ->
            durations.read(
                table.cell(row, column), table.heading(column).orElseThrow(), "time", true);
    double from = time.apply(Column.BEGIN);
    double to = time.apply(Column.END);
    if (from > to || to > period) {
      throw table
          .cell(row, Column.END)
          .error(
              "the shift must end after it begins, and within its period; split it at the period's end");
    }
    return new Stretch(from, to);
  }
}
