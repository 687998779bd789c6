package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The columns of the table Tariff. Titles such as Day, Time and Period are told by their cells. */
final class TariffColumns {
  /** The columns that say when a price holds. */
  static final List<Column> WHEN =
      List.of(
          Column.DAYS,
          Column.BEGIN,
          Column.END,
          Column.HOURS,
          Column.FIRST_DAY,
          Column.LAST_DAY,
          Column.VALID_FROM,
          Column.VALID_TO);

  static final List<Column> ALL =
      Stream.concat(
              WHEN.stream(), Stream.of(Column.PRICE, Column.PERIOD, Column.PRICE_UNIT, Column.BAND))
          .toList();

  static final List<Column> WRITTEN =
      List.of(Column.DAYS, Column.BEGIN, Column.END, Column.PRICE, Column.PERIOD);

  private final Map<Column, SheetCell> known;
  private final List<Row> rows;

  private TariffColumns(Header header, List<Row> rows) {
    known = header.known;
    this.rows = rows;
  }

  /** Leaves only the columns that shifts and holidays have too, so that their readers serve. */
  static void settle(Header header, List<Row> rows) {
    new TariffColumns(header, rows).settle();
  }

  /** Whether a cell names a day of the calendar, and not one of the week. */
  static boolean isDate(SheetCell cell) {
    return Moments.isDay(cell)
        && ShiftHours.dayIn(cell).filter(day -> isWeekdayAndTime(cell)).isEmpty()
        && cell.text().chars().anyMatch(Character::isDigit)
        && !isClockRange(cell);
  }

  private static boolean isWeekdayAndTime(SheetCell cell) {
    return TimesOfDay.typed(cell.with(StringUtils.substringAfter(cell.text(), " "))).isPresent();
  }

  private static boolean isClockRange(SheetCell cell) {
    return NameLists.parts(cell).stream()
        .map(TimesOfDay::ends)
        .anyMatch(
            ends -> !ends.isEmpty() && ClockText.sinceMidnight(ends.get(0).text()).isPresent());
  }

  private void settle() {
    known.remove(Column.BAND, known.get(Column.PRICE));
    if (holds(Column.FIRST_DAY, TariffColumns::isDate)) {
      known.remove(Column.DAYS, known.get(Column.FIRST_DAY));
    } else if (!holds(Column.FIRST_DAY, Dates::isNumber)) {
      move(Column.FIRST_DAY, Column.DAYS);
    }
    if (holds(Column.PERIOD, TariffColumns::isClockRange)) {
      move(Column.PERIOD, Column.HOURS);
    } else if (holds(Column.PERIOD, cell -> !Dates.isNumber(cell) && !Durations.showsUnit(cell))) {
      move(Column.PERIOD, Column.BAND);
    }
    boolean hasTimes = known.containsKey(Column.BEGIN) || known.containsKey(Column.HOURS);
    boolean isDay = hasTimes && holds(Column.VALID_FROM, TariffColumns::isDate);
    move(Column.VALID_FROM, isDay ? Column.FIRST_DAY : Column.HOURS);
    move(Column.VALID_TO, known.containsKey(Column.END) ? Column.LAST_DAY : Column.END);
    boolean hasRanges = holds(Column.HOURS, TariffColumns::isClockRange);
    if (!hasRanges || known.containsKey(Column.BEGIN)) {
      move(Column.HOURS, Column.BEGIN);
    } else if (known.containsKey(Column.FIRST_DAY)) {
      move(Column.HOURS, Column.LENGTH);
    }
  }

  /** Gives a title to another column. Of two that say when, neither can be passed over safely. */
  private void move(Column from, Column to) {
    SheetCell title = known.remove(from);
    SheetCell other = title == null ? null : known.putIfAbsent(to, title);
    if (title != null && other != null && !other.equals(title) && to != Column.BAND) {
      throw title.error(
          "%s and %s both say when a price holds; keep one, or call them Date, From and To"
              .formatted(title.shown(), other.shown()));
    }
  }

  private boolean holds(Column column, Predicate<SheetCell> test) {
    SheetCell title = known.get(column);
    return title != null
        && rows.stream()
            .map(row -> row.under(title))
            .anyMatch(cell -> !cell.isBlank() && test.test(cell));
  }
}
