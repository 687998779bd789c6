package ejsp.io.table;

import ejsp.shop.WallClock;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;

/** Writes the times of one column: as dates if all read back exactly so, and else as numbers. */
final class WrittenMoments {
  private final WallClock clock;
  private final boolean areDates;
  private final boolean lookLikeDates;

  WrittenMoments(WallClock clock, List<Double> times, boolean mayBeDates) {
    this.clock = clock;
    areDates =
        mayBeDates
            && clock.hasDates()
            && times.stream()
                .allMatch(
                    time ->
                        clock.hasDate(time)
                            && fitsACell(clock.dateOf(time))
                            && clock.timeOf(clock.dateOf(time)) == time);
    lookLikeDates =
        (clock.hasDates() && !times.isEmpty()) || CalendarDates.dateAmong(times).isPresent();
  }

  /** Spreadsheets disagree about dates before March 1900, and do not keep parts of a second. */
  static boolean fitsACell(LocalDateTime date) {
    return date.getYear() > 1900 && date.getYear() < 9000 && date.withNano(0).equals(date);
  }

  String title(Column column) {
    return title(column.title());
  }

  String title(String plain) {
    return plain + (!areDates && lookLikeDates ? TimeTitles.AFTER_START : "");
  }

  boolean areDates() {
    return areDates;
  }

  /** Midnight is written with its time, like any other moment. */
  Object moment(double time) {
    return areDates ? clock.dateOf(time) : time;
  }

  /** Midnight is written as the day that it begins. */
  Object begin(double time) {
    return value(time, 0);
  }

  /** Midnight is written as the day that it ends. */
  Object end(double time) {
    return value(time, 1);
  }

  private Object value(double time, int daysBack) {
    if (!areDates) {
      return time;
    }
    LocalDateTime date = clock.dateOf(time);
    return date.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? date.toLocalDate().minusDays(daysBack)
        : date;
  }
}
