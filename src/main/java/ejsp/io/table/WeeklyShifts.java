package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.DayText;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import ejsp.shop.WallClock;
import ejsp.shop.Week;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lays a calendar out as days and clock times, where that reads back as the same calendar. */
final class WeeklyShifts {
  private static final long DAY = (long) Week.DAY;
  private static final long LONGEST_BREAK = 3600;
  private static final long LONGEST_SHIFT = 12 * 3600;

  /** In seconds since the midnight before the shift. Without a break, its two times are equal. */
  private record Hours(long from, long breakFrom, long breakTo, long to) {}

  private WeeklyShifts() {}

  /** The values of Days, From, To and Break in each row. Empty if the calendar has no such form. */
  static List<List<Object>> of(ShiftCalendar calendar, WallClock clock) {
    if (!clock.hasDates() || new Week(clock).period() != calendar.period()) {
      return List.of();
    }
    Week week = new Week(clock);
    List<Stretch> shifts = inWeek(calendar, week);
    boolean fits =
        shifts.stream()
                .allMatch(each -> each.length() > 0 && each.from() % 60 == 0 && each.to() % 60 == 0)
            && Week.open(
                    shifts.stream().flatMap(each -> week.inPeriod(each).stream()).toList(),
                    List.of())
                .equals(calendar.open());
    List<List<Object>> rows = new ArrayList<>();
    daysByHours(fits ? shifts : List.of()).forEach((hours, days) -> rows.addAll(rows(hours, days)));
    return rows;
  }

  /**
   * The stretches in seconds since Monday, with a shift that the period's end has split made whole.
   */
  private static List<Stretch> inWeek(ShiftCalendar calendar, Week week) {
    List<Stretch> shifts = new ArrayList<>();
    calendar
        .open()
        .forEach(
            each ->
                shifts.add(
                    new Stretch(
                        (double) week.seconds(each.from()), (double) week.seconds(each.to()))));
    Stretch first = shifts.get(0);
    Stretch last = shifts.get(shifts.size() - 1);
    if (last.to() == first.from() + Week.SECONDS
        && first.length() + last.length() <= LONGEST_SHIFT) {
      shifts.set(shifts.size() - 1, new Stretch(last.from(), last.to() + first.length()));
      shifts.remove(0);
    }
    return shifts;
  }

  private static Map<Hours, Set<DayOfWeek>> daysByHours(List<Stretch> shifts) {
    Map<Hours, Set<DayOfWeek>> days = new LinkedHashMap<>();
    for (int at = 0; at < shifts.size(); at++) {
      Stretch first = shifts.get(at);
      Stretch next = shifts.get(Math.min(at + 1, shifts.size() - 1));
      double gap = next.from() - first.to();
      boolean hasBreak =
          gap > 0 && gap <= LONGEST_BREAK && next.to() - first.from() <= LONGEST_SHIFT;
      long midnight = (long) first.from() / DAY * DAY;
      long to = (long) (hasBreak ? next : first).to() - midnight;
      Hours hours =
          new Hours(
              (long) first.from() - midnight,
              (long) first.to() - midnight,
              hasBreak ? (long) next.from() - midnight : to,
              to);
      days.computeIfAbsent(hours, unused -> EnumSet.noneOf(DayOfWeek.class))
          .add(DayOfWeek.MONDAY.plus(midnight / DAY));
      at += hasBreak ? 1 : 0;
    }
    return days;
  }

  /** A stretch of a day or more gets a row for each day, whose end names its own day. */
  private static List<List<Object>> rows(Hours hours, Set<DayOfWeek> days) {
    Duration from = Duration.ofSeconds(hours.from);
    String pause =
        hours.breakFrom == hours.breakTo ? "" : clock(hours.breakFrom) + "-" + clock(hours.breakTo);
    if (hours.to == DAY || hours.to - hours.from < DAY) {
      Duration to = Duration.ofSeconds(hours.to == DAY ? DAY : hours.to % DAY);
      Object end = TimesOfDay.mayEndInTheAfternoon(from, to) ? ClockText.of(to) + " +1" : to;
      return List.of(List.of(DayText.of(days), from, end, pause));
    }
    return days.stream()
        .map(
            day ->
                List.<Object>of(
                    DayText.of(day),
                    from,
                    DayText.of(day.plus(hours.to / DAY)) + " " + clock(hours.to),
                    pause))
        .toList();
  }

  private static String clock(long seconds) {
    return ClockText.of(Duration.ofSeconds(seconds % DAY));
  }
}
