package ejsp.report;

import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads shifts into a calendar, which only lists open stretches. Stretches that touch are a
 * handover, and a short pause such as a meal break does not end a shift.
 */
final class Shifts {
  private static final double LONGEST_PAUSE_HOURS = 1;
  private static final double LONGEST_NIGHT_SHIFT_HOURS = 12;

  /**
   * Where the length of an hour is not known, the shorter stretch beside a pause is the measure.
   */
  private static final double LONGEST_PAUSE_SHARE = 0.25;

  private final double period;
  private final double hour;

  private Shifts(double period, double hour) {
    this.period = period;
    this.hour = hour;
  }

  /**
   * The shifts that begin in one period. The last may end in the next. There are none if no
   * handover and no long pause ever ends one.
   *
   * @param hour its length in the shop's unit of time; NaN if that is not known
   */
  static List<Stretch> of(ShiftCalendar calendar, double hour) {
    return new Shifts(calendar.period(), hour)
        .among(calendar.open().stream().filter(stretch -> stretch.length() > 0).toList());
  }

  private List<Stretch> among(List<Stretch> open) {
    List<Stretch> shifts = new ArrayList<>(List.of(open.get(0)));
    for (int next = 1; next < open.size(); next++) {
      if (isShortPause(open.get(next - 1), open.get(next), 0)) {
        shifts.add(new Stretch(shifts.remove(shifts.size() - 1).from(), open.get(next).to()));
      } else {
        shifts.add(open.get(next));
      }
    }
    if (isShortPause(open.get(open.size() - 1), open.get(0), period) || isSplit(shifts)) {
      Stretch first = shifts.remove(0);
      if (!shifts.isEmpty()) {
        shifts.add(new Stretch(shifts.remove(shifts.size() - 1).from(), period + first.to()));
      }
    }
    return shifts;
  }

  /**
   * A shift across the period's end has to be listed in two parts. They look like a handover, and
   * are taken for one only if they would make too long a shift.
   */
  private boolean isSplit(List<Stretch> shifts) {
    Stretch first = shifts.get(0);
    Stretch last = shifts.get(shifts.size() - 1);
    double longest = Double.isNaN(hour) ? period / 2 : LONGEST_NIGHT_SHIFT_HOURS * hour;
    return shifts.size() > 1
        && first.from() == 0
        && last.to() == period
        && first.length() + last.length() <= longest;
  }

  private boolean isShortPause(Stretch before, Stretch after, double laterBy) {
    double pause = after.from() + laterBy - before.to();
    double longest =
        Double.isNaN(hour)
            ? LONGEST_PAUSE_SHARE * Math.min(before.length(), after.length())
            : LONGEST_PAUSE_HOURS * hour;
    // An hour in days is no round number.
    return pause > 0 && pause <= longest * (1 + 1e-9);
  }
}
