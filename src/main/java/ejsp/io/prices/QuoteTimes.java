package ejsp.io.prices;

import ejsp.io.table.Row;
import ejsp.io.table.SheetCell;
import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.DateText;
import ejsp.io.table.text.TypedDate;
import ejsp.shop.InvalidInputException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads when a row's price starts and ends, from one cell or from several. */
final class QuoteTimes {
  private final QuoteTable table;
  private final QuoteSource source;
  private final OptionalInt clockColumn;
  private final OptionalInt endColumn;

  /** What the dates show of whether the day is first. Found when first needed. */
  private @Nullable Set<Boolean> orders;

  QuoteTimes(QuoteTable table, QuoteSource source) {
    this.table = table;
    this.source = source;
    clockColumn = clockColumn(table);
    endColumn =
        table
            .columns()
            .filter(table::holdsEnds)
            .filter(column -> holdsTimes(table, column))
            .findFirst();
  }

  static boolean holdsTimes(QuoteTable table, int column) {
    Stamp stamp = Stamp.of(table.first().at(column));
    return stamp.isDate() || stamp.isTimeOfDay();
  }

  static InvalidInputException noDate(SheetCell cell) {
    return cell.error(cell.shown() + " is no date; write one such as 2027-01-04 14:00");
  }

  Optional<String> clockTitle() {
    return clockColumn.stream().mapToObj(table::title).findFirst();
  }

  Quote read(Row row, @Nullable BigDecimal price) {
    SheetCell cell = row.at(table.dateColumn());
    Stamp stamp = Stamp.of(cell);
    TypedDate date =
        InvalidInputException.at(cell.place(), () -> date(stamp.start()))
            .orElseThrow(() -> noDate(cell));
    Stamp time = stamp;
    if (clockColumn.isPresent()) {
      SheetCell clock = row.at(clockColumn.getAsInt());
      time = Stamp.of(clock);
      date =
          date.at(
              ClockText.sinceMidnight(time.start())
                  .orElseThrow(
                      () ->
                          clock.error(
                              clock.shown() + " is no time of day; write one such as 14:00")));
    }
    String end =
        endColumn.isPresent() ? Stamp.of(row.at(endColumn.getAsInt())).start() : time.end();
    return new Quote(cell, date.begin(), time.offset(), end(end, date), price);
  }

  /** A column for the time of day counts only beside dates that have none. */
  private static OptionalInt clockColumn(QuoteTable table) {
    OptionalInt column =
        table
            .columns()
            .filter(
                each -> !table.holdsEnds(each) && Stamp.of(table.first().at(each)).isTimeOfDay())
            .findFirst();
    return column.isPresent()
            && table.rows().stream()
                .map(row -> Stamp.of(row.at(table.dateColumn())))
                .noneMatch(
                    stamp ->
                        stamp.offset() != null
                            || stamp.start().matches(".*\\d:\\d\\d.*(?<![ T]00:00|[ T]00:00:00)"))
        ? column
        : OptionalInt.empty();
  }

  /** Null for an end that cannot be read, since the starts suffice. */
  private @Nullable LocalDateTime end(String text, TypedDate start) {
    Optional<Duration> time = ClockText.sinceMidnight(text);
    if (time.isPresent()) {
      LocalDateTime end = start.at(time.get()).begin();
      return time.get().isZero() ? end.plusDays(1) : end;
    }
    try {
      return date(text).map(TypedDate::begin).orElse(null);
    } catch (InvalidInputException e) {
      return null;
    }
  }

  private Optional<TypedDate> date(String text) {
    return DateText.read(text, () -> isDayFirst(text));
  }

  /** The other dates come before the publisher's habit, since a spreadsheet may have saved them. */
  private boolean isDayFirst(String text) {
    Set<Boolean> shown = orders();
    if (shown.size() == 1) {
      return shown.contains(true);
    }
    if (shown.isEmpty() && source != QuoteSource.UNKNOWN) {
      return true;
    }
    throw new InvalidInputException(
        "'%s' is ambiguous: the day or the month may come first, and %s; write it as in 2027-01-31"
            .formatted(
                text, shown.isEmpty() ? "no other date settles it" : "the other dates disagree"));
  }

  private Set<Boolean> orders() {
    if (orders == null) {
      orders =
          table.rows().stream()
              .flatMap(
                  row ->
                      DateText.showsDayFirst(Stamp.of(row.at(table.dateColumn())).start()).stream())
              .collect(Collectors.toSet());
    }
    return orders;
  }
}
