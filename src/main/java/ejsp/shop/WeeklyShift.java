package ejsp.shop;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;

/**
 * A shift that begins on each day from the first to the last, such as Monday to Friday.
 *
 * @param to on the next day, unless it is after {@code from}
 */
public record WeeklyShift(DayOfWeek firstDay, DayOfWeek lastDay, LocalTime from, LocalTime to) {
  private static final int WEEK = 7;

  /**
   * The week from the start on. Where shifts overlap, the later one takes over when the earlier
   * ends.
   */
  static ShiftCalendar calendar(String name, List<WeeklyShift> shifts, WallClock clock) {
    Week week = new Week(clock);
    List<Stretch> all =
        shifts.stream()
            .flatMap(shift -> Stream.of(DayOfWeek.values()).filter(shift::beginsOn).map(shift::on))
            .flatMap(hours -> week.inPeriod(hours).stream())
            .toList();
    return new ShiftCalendar(name, week.period(), Week.open(all, List.of()));
  }

  private boolean beginsOn(DayOfWeek day) {
    return sinceFirst(day) <= sinceFirst(lastDay);
  }

  private int sinceFirst(DayOfWeek day) {
    return Math.floorMod(day.getValue() - firstDay.getValue(), WEEK);
  }

  /** In seconds since Monday 00:00. */
  private Stretch on(DayOfWeek day) {
    double midnight = Week.begin(day);
    return new Stretch(
        midnight + Week.sinceMidnight(from),
        midnight + Week.sinceMidnight(to) + (to.isAfter(from) ? 0 : Week.DAY));
  }
}
