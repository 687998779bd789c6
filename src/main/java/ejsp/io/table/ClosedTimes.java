package ejsp.io.table;

import ejsp.io.table.text.TypedDate;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Stretch;
import ejsp.shop.WallClock;
import ejsp.shop.Week;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads when each row of holidays, maintenance or dated prices begins and ends. */
final class ClosedTimes {
  private static final Pattern RANGE = Pattern.compile(" [-–—] |[–—]| (to|till|until) ");

  /** A row's cells. Its beginning and its end may each have a day and a time of day. */
  private record Cells(List<SheetCell> begins, List<SheetCell> ends, Optional<SheetCell> length) {}

  private final Table table;
  private final Moments moments;
  private final Reading reading;

  /** Whether From and To hold numbers that count from the start of the plan. */
  private final boolean isPlain;

  ClosedTimes(Table table, Moments moments, Reading reading) {
    this.table = table;
    this.moments = moments;
    this.reading = reading;
    isPlain =
        !table.has(Column.FIRST_DAY)
            && table.has(Column.END)
            && table
                .heading(Column.BEGIN)
                .filter(
                    title -> {
                      List<SheetCell> cells =
                          table.rows().stream().map(row -> row.under(title)).toList();
                      return cells.stream().allMatch(Dates::isNumber)
                          && !moments.areNumbered(title, cells);
                    })
                .isPresent();
  }

  /** Days without a time are closed from the beginning of the first to the end of the last. */
  Stretch of(Row row) {
    if (isPlain) {
      return between(plain(row, Column.BEGIN), plain(row, Column.END), table.cell(row, Column.END));
    }
    Cells cells = cells(row);
    List<SheetCell> begins = cells.begins;
    List<SheetCell> ends = cells.ends;
    Optional<SheetCell> length = cells.length;
    TypedDate begin = date(begins);
    WallClock clock = moments.clockFor(begins.get(0));
    double from = clock.timeOf(begin.begin());
    if (ends.isEmpty() && length.isPresent()) {
      double time =
          moments.durations.read(
              length.get(), table.heading(Column.LENGTH).orElseThrow(), "duration", true);
      if (begin.time() == null && time * clock.secondsPerUnit() % Week.DAY != 0) {
        throw length
            .get()
            .error("nothing says at what time of day this begins; give it under From");
      }
      return new Stretch(from, from + time);
    }
    return ends.isEmpty()
        ? new Stretch(from, clock.timeOf(endOfDay(begin, begins.get(begins.size() - 1))))
        : between(from, clock.timeOf(end(begin, ends)), ends.get(ends.size() - 1));
  }

  /** When a row with a date begins, if nothing in it says when it ends. */
  Optional<Double> beginWithoutEnd(Row row) {
    Cells cells = cells(row);
    return cells.ends.isEmpty() && cells.length.isEmpty()
        ? Optional.of(moments.clockFor(cells.begins.get(0)).timeOf(date(cells.begins).begin()))
        : Optional.empty();
  }

  private Cells cells(Row row) {
    List<SheetCell> begins = new ArrayList<>();
    List<SheetCell> ends = new ArrayList<>();
    table
        .given(row, Column.FIRST_DAY)
        .ifPresent(
            cell -> {
              List<SheetCell> range = RANGE.splitAsStream(cell.text()).map(cell::with).toList();
              begins.add(range.size() == 2 ? range.get(0) : cell);
              ends.addAll(range.size() == 2 ? range.subList(1, 2) : List.of());
            });
    Optional<SheetCell> length = given(row, Column.LENGTH);
    List<SheetCell> hours = length.map(TimesOfDay::ends).orElse(List.of());
    given(row, Column.BEGIN).or(() -> hours.stream().findFirst()).ifPresent(begins::add);
    given(row, Column.LAST_DAY).ifPresent(ends::add);
    given(row, Column.END).or(() -> hours.stream().skip(1).findFirst()).ifPresent(ends::add);
    if (begins.isEmpty()) {
      throw table
          .heading(Column.FIRST_DAY)
          .or(() -> table.heading(Column.BEGIN))
          .map(title -> row.under(title).error("the date is missing; fill it in"))
          .orElseGet(
              () -> row.last().origin().error("the header has no column Date or From; add one"));
    }
    return new Cells(begins, ends, length);
  }

  private Optional<SheetCell> given(Row row, Column column) {
    return table
        .given(row, column)
        .filter(cell -> !cell.text().matches("(?i)(all|whole|full) day"));
  }

  private static LocalDateTime endOfDay(TypedDate begin, SheetCell cell) {
    if (begin.time() != null && !begin.showsMidnight()) {
      throw cell.error("this has a time to begin, but no end; give one under To, or a Duration");
    }
    return begin.at(null).end();
  }

  private LocalDateTime end(TypedDate begin, List<SheetCell> cells) {
    SheetCell cell = cells.get(0);
    if (cells.size() == 1 && isTimeOfDay(cell)) {
      Duration time = TimesOfDay.read(cell, "end");
      TimesOfDay.noteAfternoon(
          Objects.requireNonNullElse(begin.time(), Duration.ZERO), time, cell, reading);
      LocalDateTime end = begin.at(time).begin();
      return end.isAfter(begin.begin()) ? end : end.plusDays(1);
    }
    TypedDate end = date(cells);
    if (cells.size() == 1
        && end.showsMidnight()
        && begin.begin().toLocalTime().equals(LocalTime.MIDNIGHT)) {
      // A stored date shows 00:00 through its format alone, while a text has it typed.
      boolean isLastDay = cell.kind() == SheetCell.Kind.DATE || end.day().equals(begin.day());
      reading.noteOnce(
          cell,
          isLastDay
              ? "from 00:00 to 00:00 is read as whole days, the last one included"
              : "an end at 00:00 leaves its day open; to include that day, give the date without a time");
      end = isLastDay ? end.at(null) : end;
    }
    if (end.day().isBefore(begin.day())) {
      throw endsFirst(cell);
    }
    return end.end();
  }

  /** The date in the last cell, or the day of the first at the time in the last. */
  private TypedDate date(List<SheetCell> cells) {
    SheetCell last = cells.get(cells.size() - 1);
    return cells.size() > 1 && isTimeOfDay(last)
        ? moments.dates.read(cells.get(0), "date").at(TimesOfDay.read(last, "time"))
        : moments.dates.read(last, "date");
  }

  private static boolean isTimeOfDay(SheetCell cell) {
    return Dates.isNumber(cell)
        ? cell.text().matches("\\d{1,4}([.,]\\d+)?")
        : TimesOfDay.typed(cell).isPresent();
  }

  private double plain(Row row, Column column) {
    SheetCell cell = table.cell(row, column);
    return moments.durations.converted(
        reading.numbers().moment(cell, "time"), cell, table.heading(column).orElseThrow(), true);
  }

  private static Stretch between(double from, double to, SheetCell end) {
    if (to < from) {
      throw endsFirst(end);
    }
    return InvalidInputException.at(end.place(), () -> new Stretch(from, to));
  }

  private static InvalidInputException endsFirst(SheetCell end) {
    return end.error(
        "the end %s is before the beginning; correct one of them".formatted(end.shown()));
  }
}
