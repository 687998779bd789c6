package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.DateText;
import ejsp.io.table.text.DayText;
import ejsp.io.table.text.TypedDate;
import ejsp.shop.InvalidInputException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Reads the dates in cells, however they are stored or typed. */
final class Dates {
  /** A number further than this from the start is more likely a time than a date. */
  private static final long NEAR_DAYS = 2 * 366;

  private final DateOrder order;
  private final @Nullable LocalDateTime start;
  private final Reading reading;

  /** {@code start} is null while that is not known. */
  Dates(DateOrder order, @Nullable LocalDateTime start, Reading reading) {
    this.order = order;
    this.start = start;
    this.reading = reading;
  }

  static boolean isNumber(SheetCell cell) {
    return cell.kind() != SheetCell.Kind.DATE && NumberReader.looksLikeNumber(cell.text());
  }

  /** The date in a cell. A number counts as one that has lost its format. */
  TypedDate read(SheetCell cell, String what) {
    if (isNumber(cell)) {
      return numbered(cell).orElseThrow(() -> noDate(cell, what));
    }
    String text = cell.typed(what);
    order.requireAsSet(cell);
    return InvalidInputException.at(
            cell.place(), () -> DateText.read(text, () -> order.isDayFirst(cell)))
        .or(() -> weekday(cell, text))
        .orElseThrow(() -> noDate(cell, what));
  }

  /** Whether the numbers among a column's cells are dates, and not times from the start. */
  boolean areNumbered(SheetCell title, List<SheetCell> cells) {
    List<SheetCell> numbers = cells.stream().filter(Dates::isNumber).toList();
    long dates =
        numbers.stream().filter(cell -> numbered(cell).filter(this::isNear).isPresent()).count();
    List<Double> values = numbers.stream().map(Dates::value).toList();
    return !TimeTitles.countsFromStart(title)
        && 2 * dates > numbers.size()
        && CalendarDates.dateAmong(values).isPresent();
  }

  /**
   * Warns of a column that a spreadsheet seems to have read in the other order. It turns 03/04 into
   * a date with the day and the month swapped, and leaves 13/04 as text.
   */
  void noteHalfConverted(List<SheetCell> cells) {
    List<SheetCell> stored =
        cells.stream().filter(cell -> cell.dateText().matches("\\d{4}-.*")).toList();
    List<SheetCell> typed =
        cells.stream().filter(cell -> cell.kind() == SheetCell.Kind.TEXT).toList();
    if (!stored.isEmpty()
        && !typed.isEmpty()
        && stored.stream()
            .allMatch(cell -> cell.dateText().matches("\\d{4}-\\d\\d-(0\\d|1[012]).*"))
        && typed.stream().allMatch(cell -> DateText.showsDayFirst(cell.text()).isPresent())) {
      reading.note(
          stored.get(0),
          "this is stored as %s, while %s at %s stayed text; see that the spreadsheet has not swapped days and months"
              .formatted(stored.get(0).shown(), typed.get(0).shown(), typed.get(0).address()));
    }
  }

  private static double value(SheetCell number) {
    return NumberUtils.toDouble(number.text().replace(',', '.'));
  }

  private boolean isNear(TypedDate date) {
    return start == null || Math.abs(ChronoUnit.DAYS.between(start, date.begin())) <= NEAR_DAYS;
  }

  private Optional<TypedDate> numbered(SheetCell cell) {
    double number = value(cell);
    if (CalendarDates.mayBeSerial(number)) {
      return Optional.of(Serials.date(number, cell.origin()));
    }
    return CalendarDates.mayBeDate(number)
        ? InvalidInputException.at(cell.place(), () -> DateText.read(cell.text(), () -> true))
        : Optional.empty();
  }

  /** Such as "Tue 14:00", which is the first such day of the plan. */
  private Optional<TypedDate> weekday(SheetCell cell, String text) {
    Optional<DayOfWeek> day = DayText.day(StringUtils.substringBefore(text, " "));
    Optional<Duration> time = ClockText.sinceMidnight(StringUtils.substringAfter(text, " "));
    if (start == null
        || text.length() < 3
        || day.isEmpty()
        || (text.contains(" ") && time.isEmpty())) {
      return Optional.empty();
    }
    LocalDate date = start.toLocalDate().with(TemporalAdjusters.nextOrSame(day.get()));
    reading.noteOnce(
        cell, "a weekday without a date is the first such day from " + start.toLocalDate() + " on");
    return Optional.of(new TypedDate(date, time.orElse(null)));
  }

  static InvalidInputException noDate(SheetCell cell, String what) {
    return cell.error(
        "the %s is %s, which is no date; write one with its year, such as 2027-01-04 or 4 Jan 2027 14:00"
            .formatted(what, cell.shown()));
  }
}
