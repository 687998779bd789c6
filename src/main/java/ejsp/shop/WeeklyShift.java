package ejsp.shop;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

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
  static ShiftCalendar calendar(
      String name, List<WeeklyShift> shifts, LocalDateTime start, WallClock clock) {
    double period = clock.timeOf(start.plusDays(WEEK));
    List<Stretch> all = new ArrayList<>();
    // A night shift of the day before may reach into the week.
    for (int day = -1; day <= WEEK; day++) {
      LocalDate date = start.toLocalDate().plusDays(day);
      shifts.stream()
          .filter(shift -> shift.beginsOn(date.getDayOfWeek()))
          .forEach(shift -> all.add(shift.on(date, clock)));
    }
    all.sort(Comparator.comparingDouble(Stretch::from));
    List<Stretch> open = new ArrayList<>();
    double reached = 0;
    for (Stretch next : all) {
      double begin = Math.max(reached, next.from());
      double end = Math.min(period, next.to());
      if (begin < end) {
        open.add(new Stretch(begin, end));
        reached = end;
      }
    }
    return new ShiftCalendar(name, period, open);
  }

  private boolean beginsOn(DayOfWeek day) {
    return sinceFirst(day) <= sinceFirst(lastDay);
  }

  private int sinceFirst(DayOfWeek day) {
    return Math.floorMod(day.getValue() - firstDay.getValue(), WEEK);
  }

  private Stretch on(LocalDate date, WallClock clock) {
    LocalDate endDate = to.isAfter(from) ? date : date.plusDays(1);
    return new Stretch(clock.timeOf(date.atTime(from)), clock.timeOf(endDate.atTime(to)));
  }
}
