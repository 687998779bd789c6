package ejsp.shop;

import ejsp.Internal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns hours of the week into a calendar that repeats from a shop's start. */
@Internal
public final class Week {
  public static final double DAY = 86_400;
  public static final double SECONDS = 7 * DAY;

  /** The start, in seconds since Monday 00:00. */
  private final double offset;

  private final double secondsPerUnit;

  public Week(WallClock clock) {
    LocalDateTime start = clock.dateOf(0);
    offset = begin(start.getDayOfWeek()) + sinceMidnight(start.toLocalTime());
    secondsPerUnit = clock.secondsPerUnit();
  }

  public static double begin(DayOfWeek day) {
    return (day.getValue() - 1) * DAY;
  }

  static double sinceMidnight(LocalTime time) {
    return time.toNanoOfDay() / 1e9;
  }

  public double period() {
    return SECONDS / secondsPerUnit;
  }

  /** The length of a day in the shop's time. */
  public double day() {
    return DAY / secondsPerUnit;
  }

  /** A time of the shop in whole seconds since the Monday of its first week. */
  public long seconds(double time) {
    return Math.round(time * secondsPerUnit + offset);
  }

  /** A stretch in seconds since a Monday, as one within the period, or two if it spans its end. */
  public List<Stretch> inPeriod(Stretch typed) {
    double from = ((typed.from() - offset) % SECONDS + SECONDS) % SECONDS;
    double to = from + typed.length();
    return to <= SECONDS
        ? List.of(scaled(from, to))
        : List.of(scaled(0, to - SECONDS), scaled(from, SECONDS));
  }

  /**
   * The shifts in order and without the breaks. Of two that overlap, the later takes over at the
   * earlier's end.
   */
  public static List<Stretch> open(List<Stretch> shifts, List<Stretch> breaks) {
    List<Stretch> closed = Stretch.joined(breaks);
    List<Stretch> open = new ArrayList<>();
    double reached = 0;
    for (Stretch shift :
        shifts.stream()
            .sorted(Comparator.comparingDouble(Stretch::from).thenComparingDouble(Stretch::to))
            .toList()) {
      double from = Math.max(reached, shift.from());
      for (Stretch pause : closed) {
        if (pause.to() > from && pause.from() < shift.to()) {
          if (pause.from() > from) {
            open.add(new Stretch(from, pause.from()));
          }
          from = pause.to();
        }
      }
      if (from < shift.to() || (shift.length() == 0 && from == shift.to())) {
        open.add(new Stretch(from, shift.to()));
      }
      reached = Math.max(reached, shift.to());
    }
    return open;
  }

  private Stretch scaled(double from, double to) {
    return new Stretch(from / secondsPerUnit, to / secondsPerUnit);
  }
}
