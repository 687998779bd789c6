package ejsp.io.table;

import ejsp.io.table.text.TypedDate;
import ejsp.shop.WallClock;
import java.time.LocalDate;
import java.util.List;

/** Reads the time of a state, and from when orders, machines and vehicles are ready. */
final class StateTimes {
  final double now;

  private final Moments moments;
  private final Reading reading;

  StateTimes(NowSetting setting, Moments moments, Reading reading) {
    this.moments = moments;
    this.reading = reading;
    SheetCell cell = setting.value();
    if (isClockTime(cell, setting.label())) {
      throw cell.error(
          "%s has no date; give Now with its day, as in 2027-01-05 14:00".formatted(cell.shown()));
    }
    double time = read(cell, setting.label(), "time of the state");
    if (time < 0) {
      reading.note(cell, "this is before the Start, so the plan begins at the Start");
    }
    now = Math.max(0, time);
  }

  /** The time under Ready. It is 0 if there is none, or if it lies before the start. */
  double ready(Table table, Row row) {
    return table
        .given(row, Column.READY)
        .filter(cell -> !cell.text().equalsIgnoreCase(NowSetting.TITLE))
        .map(cell -> ready(cell, table.heading(Column.READY).orElseThrow()))
        .orElse(0.0);
  }

  private double ready(SheetCell cell, SheetCell title) {
    if (isClockTime(cell, title)) {
      return today(cell);
    }
    double time = read(cell, title, "ready time");
    if (time > 0 && time < now && !isDate(cell, title) && !saysAfterStart(title)) {
      reading.noteOnce(
          cell,
          "a ready time counts from the start of the plan, and not from Now; this one is before Now, so it holds nothing up");
    }
    return Math.max(0, time);
  }

  private double read(SheetCell cell, SheetCell title, String what) {
    if (isDate(cell, title)) {
      return date(cell, title, what);
    }
    if (moments.start() != null && !Dates.isNumber(cell) && !Durations.showsUnit(cell)) {
      cell.value(what);
      throw Dates.noDate(cell, what);
    }
    double time = moments.durations.read(cell, title, what, true);
    if (moments.start() != null && time > 0 && !saysAfterStart(title)) {
      note(
          cell,
          title,
          "%s is read as a time after the Start, which gives %s; give a date, or add 'after start' to the title"
              .formatted(cell.shown(), moments.clockFor(cell).moment(time)));
    }
    return time;
  }

  private double date(SheetCell cell, SheetCell title, String what) {
    if (Dates.isNumber(cell) && moments.start() == null) {
      throw cell.error(
          "%s looks like a date; %s, or if it is a time, add 'after start' to the title"
              .formatted(cell.shown(), Moments.HOW_TO_SET_CLOCK));
    }
    WallClock clock = moments.clockFor(cell);
    TypedDate date = moments.dates.read(cell, what);
    boolean isEnd = Spelling.letters(title.text()).matches(".*(until|till|end|finish).*");
    double time = clock.timeOf(isEnd ? date.end() : date.begin());
    if (Dates.isNumber(cell)) {
      note(cell, title, "%s is read as the date %s".formatted(cell.shown(), clock.moment(time)));
    } else if (date.time() == null) {
      reading.noteOnce(
          cell,
          "a date without a time of day is read as the %s of that day for %s"
              .formatted(isEnd ? "end" : "beginning", title.shown()));
    }
    return time;
  }

  /** A time of day that has passed may be overdue, or tomorrow's. */
  private double today(SheetCell cell) {
    WallClock clock = moments.clockFor(cell);
    LocalDate day = clock.dateOf(now).toLocalDate();
    double time = clock.timeOf(day.atStartOfDay().plus(TimesOfDay.typed(cell).orElseThrow()));
    if (time < now) {
      throw cell.error(
          "%s has passed on the day of Now, and may mean the next day; give it with its date"
              .formatted(cell.shown()));
    }
    return time;
  }

  private boolean isDate(SheetCell cell, SheetCell title) {
    return Dates.isNumber(cell) ? moments.areNumbered(title, List.of(cell)) : Moments.isDay(cell);
  }

  private boolean isClockTime(SheetCell cell, SheetCell title) {
    return moments.start() != null
        && !saysAfterStart(title)
        && TimesOfDay.typed(cell).isPresent()
        && (!Durations.showsUnit(cell) || cell.typed("time").contains(":"));
  }

  private static boolean saysAfterStart(SheetCell title) {
    return Spelling.letters(title.text()).contains(Spelling.letters(TimeTitles.AFTER_START));
  }

  /** Warns once for each title. */
  private void note(SheetCell cell, SheetCell title, String doubt) {
    if (reading.noted().add(title.place())) {
      reading.note(cell, doubt);
    }
  }
}
