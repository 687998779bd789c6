package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.TypedDate;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Objects;

/** A spreadsheet stores a date or a clock time as a number of days. */
final class Serials {
  private static final LocalDate USUAL_EPOCH = LocalDate.of(1899, 12, 30);
  private static final LocalDate LATER_EPOCH = LocalDate.of(1904, 1, 1);

  /** The end of the year 9999, where a spreadsheet's calendar stops. */
  private static final double END = 2_958_466;

  /** No work takes so many days, so a clock's format on a larger number only hides its date. */
  private static final double LONGEST_DURATION = 10_000;

  /** What a cell's format shows of such a number. */
  enum Shown {
    NOTHING,
    DAY,
    DAY_AND_TIME,
    MINUTES,
    SECONDS
  }

  private Serials() {}

  static TypedDate date(double serial, Origin origin) {
    Duration all = duration(serial);
    Duration time = all.minusDays(all.toDays());
    LocalDate epoch = origin.countsFrom1904() ? LATER_EPOCH : USUAL_EPOCH;
    return new TypedDate(epoch.plusDays(all.toDays()), time.isZero() ? null : time);
  }

  /** The cell as one would type it, so that stored and typed dates have one reader. */
  static String typed(double serial, Shown shown, Origin origin) {
    if (shown == Shown.NOTHING || !(serial >= 0 && serial < END)) {
      return "";
    }
    boolean isClock = shown == Shown.MINUTES || shown == Shown.SECONDS;
    if (isClock ? serial < LONGEST_DURATION : shown == Shown.DAY_AND_TIME && serial <= 1) {
      return shown == Shown.MINUTES
          ? ClockText.of(duration(serial))
          : ClockText.withSeconds(duration(serial));
    }
    TypedDate date = date(serial, origin);
    Duration time = Objects.requireNonNullElse(date.time(), Duration.ZERO);
    return date.day() + (shown == Shown.DAY && time.isZero() ? "" : " " + ClockText.of(time));
  }

  /** To the millisecond, which is as fine as spreadsheets are. */
  static Duration duration(double days) {
    return Duration.ofMillis(Math.round(days * Duration.ofDays(1).toMillis()));
  }
}
