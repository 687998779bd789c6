package ejsp.shop;

import ejsp.Internal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a shop's times into dates and back, and puts them in words. Without a start, times stay
 * numbers. The clock has no zone, so every day has 24 hours.
 */
public final class WallClock {
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm", Locale.ENGLISH);
  private static final DateTimeFormatter SECONDS =
      DateTimeFormatter.ofPattern("EEE d MMM uuuu HH:mm:ss", Locale.ENGLISH);
  private static final int DECIMALS = 3;

  /** Beyond a thousand years from the start, a date says less than a number. */
  private static final double MOST_SECONDS = 1000 * 365.0 * 86_400;

  private final @Nullable LocalDateTime start;
  private final Units units;
  private final double secondsPerUnit;

  /** What is added before cutting off: a half to round to the nearest, and 0 to round down. */
  private final double half;

  /** Refuses a start without a time unit of known length. */
  public WallClock(@Nullable LocalDateTime start, Units units) {
    this(start, units, 0.5);
  }

  private WallClock(@Nullable LocalDateTime start, Units units, double half) {
    this.start = start;
    this.units = units;
    this.half = half;

    secondsPerUnit = Units.secondsOnTheClock(units.time()).orElse(Double.NaN);
    if (start != null && Double.isNaN(secondsPerUnit)) {
      throw new InvalidInputException(
          "a start needs a time unit, and %s; give s, min, h or days"
              .formatted(
                  units.time() == null
                      ? "the shop has none"
                      : "'" + units.time() + "' has no known length"));
    }
    if (start != null && (start.getYear() < 1900 || start.getYear() > 8999)) {
      throw new InvalidInputException(
          "the start is in the year " + start.getYear() + "; give one from 1900 to 8999");
    }
  }

  /** The same clock, whose words never overstate a time. It is for lower bounds. */
  @Internal
  public WallClock roundingDown() {
    return new WallClock(start, units, 0);
  }

  @Internal
  public boolean hasDates() {
    return start != null;
  }

  /** Whether this time can be given as a date. */
  @Internal
  public boolean hasDate(double time) {
    return start != null && Math.abs(time * secondsPerUnit) <= MOST_SECONDS;
  }

  /** The shop's unit of time as it was given. Empty if there is none. */
  @Internal
  public String unit() {
    return Objects.requireNonNullElse(units.time(), "");
  }

  /** The length of the shop's unit of time. NaN if that is not known. */
  @Internal
  public double secondsPerUnit() {
    return secondsPerUnit;
  }

  /**
   * The date of a time, to the millisecond.
   *
   * @throws InvalidInputException without a start, or for a time over a thousand years from it
   */
  public LocalDateTime dateOf(double time) {
    LocalDateTime origin = origin();
    if (!hasDate(time)) {
      throw new InvalidInputException(
          "the time " + Numbers.exact(time) + " is too far from the start to have a date");
    }
    return origin.plus(Math.round(time * secondsPerUnit * 1000), ChronoUnit.MILLIS);
  }

  /**
   * The time of a date, which is negative before the start.
   *
   * @throws InvalidInputException without a start
   */
  public double timeOf(LocalDateTime date) {
    Duration since = Duration.between(origin(), date);
    return (since.toSeconds() * 1000.0 + since.toMillisPart()) / (1000 * secondsPerUnit);
  }

  /**
   * A calendar with the same shifts in every week. They may overlap.
   *
   * @throws InvalidInputException without a start or a shift
   */
  public ShiftCalendar weekly(String name, WeeklyShift... shifts) {
    return WeeklyShift.calendar(name, List.of(shifts), this);
  }

  /** A point in time to the nearest minute, such as "Tue 5 Jan 2027 14:00". */
  @Internal
  public String moment(double time) {
    return hasDate(time)
        ? MINUTES.format(dateOf(time).plusSeconds((long) (60 * half)))
        : Numbers.rounded(time, DECIMALS);
  }

  /** A time by which something has to be done. Midnight is the end of the day before, 24:00. */
  @Internal
  public String deadline(double time) {
    String moment = moment(time);
    return moment.endsWith(" 00:00")
        ? moment(time - 60 / secondsPerUnit).replace("23:59", "24:00")
        : moment;
  }

  /** A point in time with its seconds, if it has any, for messages that compare two. */
  @Internal
  public String exactMoment(double time) {
    if (!hasDate(time)) {
      return Numbers.rounded(time, 6);
    }
    LocalDateTime date = dateOf(time);
    int millis = (int) Duration.between(date.withNano(0), date).toMillis();
    if (millis > 0) {
      return SECONDS.format(date) + Numbers.exact(millis / 1000.0).substring(1);
    }
    return (date.getSecond() == 0 ? MINUTES : SECONDS).format(date);
  }

  /**
   * A length of time, such as "2 h 15 min", to the minute from one hour on and else to the second.
   */
  @Internal
  public String duration(double time) {
    if (!hasDate(time)) {
      return Numbers.rounded(time, DECIMALS);
    }
    // Whole milliseconds, so that rounding noise is neither shown nor rounded down.
    long millis = Math.round(time * secondsPerUnit * 1000);
    if (millis < 0) {
      return "-" + duration(-time);
    }
    if (millis > 0 && millis < 1000) {
      return Numbers.exact(millis / 1000.0) + " s";
    }
    long seconds = (long) (millis / 1000.0 + half);
    return seconds < 3600
        ? parts(seconds, "min", "s")
        : parts((long) (millis / 60_000.0 + half), "h", "min");
  }

  private LocalDateTime origin() {
    if (start == null) {
      throw new InvalidInputException("the shop has no start, so its times have no dates");
    }
    return start;
  }

  /** Hours are not rolled into days, since a day of work is shorter than one on the clock. */
  private static String parts(long count, String large, String small) {
    if (count % 60 == 0) {
      return count / 60 + " " + large;
    }
    return (count < 60 ? "" : count / 60 + " " + large + " ") + count % 60 + " " + small;
  }
}
