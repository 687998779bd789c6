package ejsp.io.table;

import ejsp.io.table.text.DayText;
import ejsp.shop.Stretch;
import ejsp.shop.Week;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads the days and clock times of a row of shifts, as seconds since Monday 00:00. */
final class ShiftHours {
  private static final Pattern CLOSED = Pattern.compile("(?i)closed|off|free|no|false|0|[-–—]?");
  private static final Pattern MARK = Pattern.compile("(?i)x|y|yes|true|1|✓|✔");
  private static final Pattern NEXT_DAY = Pattern.compile("(?i)(.+?) ?\\(?(\\+ ?1|next day)\\)?");

  private final Table table;
  private final Row row;

  /** The titles of a table that has a column for each weekday. */
  private final Map<DayOfWeek, SheetCell> dayTitles;

  private final Reading reading;

  ShiftHours(Table table, Row row, Map<DayOfWeek, SheetCell> dayTitles, Reading reading) {
    this.table = table;
    this.row = row;
    this.dayTitles = dayTitles;
    this.reading = reading;
  }

  /** Each shift belongs to the day on which it begins. A break may leave out its days. */
  List<Stretch> stretches(boolean isBreak) {
    List<Stretch> all = new ArrayList<>();
    if (dayTitles.isEmpty()) {
      List<Stretch> hours = ownHours();
      (hours.isEmpty() ? Set.<DayOfWeek>of() : days(isBreak))
          .forEach(day -> all.addAll(on(day, hours)));
    }
    dayTitles.forEach(
        (day, title) -> {
          SheetCell cell = row.under(title);
          if (MARK.matcher(cell.text()).matches()) {
            all.addAll(on(day, ownHours()));
          } else if (!isClosed(cell)) {
            all.addAll(on(day, withoutBreaks(ranges(cell))));
          }
        });
    return all;
  }

  private Set<DayOfWeek> days(boolean isBreak) {
    Optional<DayOfWeek> inBegin = table.filled(row, Column.BEGIN).flatMap(ShiftHours::dayIn);
    Optional<SheetCell> cell = table.filled(row, Column.DAYS);
    if (cell.isEmpty() && (isBreak || inBegin.isPresent())) {
      return inBegin.map(EnumSet::of).orElseGet(() -> EnumSet.allOf(DayOfWeek.class));
    }
    SheetCell place =
        required(Column.DAYS, "the shifts have no column Days; add one with days such as Mon-Fri");
    Set<DayOfWeek> days = DayText.days(Spelling.tidy(place.value("list of days")));
    if (days.isEmpty() || inBegin.filter(day -> !days.equals(Set.of(day))).isPresent()) {
      throw place.error(
          "%s are no days of this shift; write them as in Mon-Fri, or Mon, Wed, Sat"
              .formatted(place.shown()));
    }
    return days;
  }

  /** The row's hours from the midnight before them. None if it says that the day is closed. */
  private List<Stretch> ownHours() {
    Optional<SheetCell> begin = table.heading(Column.BEGIN).map(row::under);
    Optional<SheetCell> end = table.heading(Column.END).map(row::under);
    if (begin.isPresent() && end.isPresent()) {
      boolean isClosed = isClosed(begin.get()) && isClosed(end.get());
      return isClosed ? List.of() : withoutBreaks(List.of(between(begin.get(), end.get())));
    }
    SheetCell hours =
        required(
            Column.HOURS,
            "the shifts have no columns From and To; add them, with times such as 06:00 and 14:00");
    return isClosed(hours) ? List.of() : withoutBreaks(ranges(hours));
  }

  /** The row's cell in a column that the table has to have. */
  private SheetCell required(Column column, String fault) {
    return table
        .heading(column)
        .map(row::under)
        .orElseThrow(() -> row.last().origin().error(fault));
  }

  private Stretch between(SheetCell begin, SheetCell end) {
    double from = seconds(begin, "start");
    Matcher nextDay = NEXT_DAY.matcher(end.text());
    // Beside a start that has lost its format, 1 is the end of the day.
    boolean isWholeDay =
        end.text().equals("1") && (TimesOfDay.isFraction(begin) || begin.text().equals("0"));
    double to =
        nextDay.matches()
            ? Week.DAY + seconds(end.with(nextDay.group(1)), "end")
            : isWholeDay ? Week.DAY : seconds(end, "end");
    Optional<DayOfWeek> lastDay = dayIn(end);
    if (lastDay.isPresent()) {
      Set<DayOfWeek> days = days(false);
      if (days.size() > 1) {
        throw end.error("a shift that ends on a given day needs a single day to begin on");
      }
      to += Week.begin(lastDay.get()) - Week.begin(days.iterator().next());
      return new Stretch(from, to > from ? to : to + Week.SECONDS);
    }
    if (to == from) {
      throw end.error(
          "the shift ends when it begins, so it is never open; for 24 hours write 00:00 to 24:00, or an end such as 06:00 +1");
    }
    TimesOfDay.noteAfternoon(
        Duration.ofSeconds((long) from), Duration.ofSeconds((long) to), end, reading);
    return new Stretch(from, to > from ? to : to + Week.DAY);
  }

  private List<Stretch> ranges(SheetCell list) {
    List<Stretch> ranges = new ArrayList<>();
    for (SheetCell range : NameLists.parts(list)) {
      List<SheetCell> ends = TimesOfDay.ends(range);
      if (ends.isEmpty()) {
        throw range.error(
            "%s does not say from when to when; write it as in 10:00-10:30"
                .formatted(range.shown()));
      }
      ranges.add(between(ends.get(0), ends.get(1)));
    }
    return ranges;
  }

  private List<Stretch> withoutBreaks(List<Stretch> hours) {
    List<Stretch> breaks = new ArrayList<>();
    Optional<SheetCell> begin = table.given(row, Column.BREAK_BEGIN);
    Optional<SheetCell> end = table.given(row, Column.BREAK_END);
    if (begin.isPresent() != end.isPresent()) {
      throw begin
          .or(() -> end)
          .orElseThrow()
          .error("a break needs both Break from and Break to; fill in the other");
    }
    begin.ifPresent(cell -> breaks.add(within(hours, between(cell, end.orElseThrow()), cell)));
    table
        .filled(row, Column.BREAK)
        .filter(cell -> !isClosed(cell) && !cell.saysNone() && begin.isEmpty())
        .ifPresent(cell -> ranges(cell).forEach(range -> breaks.add(within(hours, range, cell))));
    return Week.open(hours, breaks);
  }

  /** A break before the shift's start is one after midnight. */
  private static Stretch within(List<Stretch> hours, Stretch pause, SheetCell cell) {
    return Stream.of(pause, moved(pause, Week.DAY))
        .filter(
            each ->
                hours.stream()
                    .anyMatch(shift -> shift.from() <= each.from() && each.to() <= shift.to()))
        .findFirst()
        .orElseThrow(() -> cell.error("the break is not within its shift; correct its times"));
  }

  static double seconds(SheetCell cell, String what) {
    SheetCell time =
        dayIn(cell).isPresent() ? cell.with(StringUtils.substringAfter(cell.text(), " ")) : cell;
    return TimesOfDay.read(time, what).toMillis() / 1000.0;
  }

  /** The day in a time such as "Sat 06:00". */
  static Optional<DayOfWeek> dayIn(SheetCell time) {
    return time.text().contains(" ")
        ? DayText.day(StringUtils.substringBefore(time.text(), " "))
        : Optional.empty();
  }

  private static boolean isClosed(SheetCell cell) {
    return (cell.isBlank() || cell.holdsValue()) && CLOSED.matcher(cell.text()).matches();
  }

  private static List<Stretch> on(DayOfWeek day, List<Stretch> hours) {
    return hours.stream().map(each -> moved(each, Week.begin(day))).toList();
  }

  private static Stretch moved(Stretch stretch, double by) {
    return new Stretch(stretch.from() + by, stretch.to() + by);
  }
}
