package ejsp.check;

import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Transport;
import ejsp.shop.Numbers;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Collects violations, and holds the tolerances by which they are judged. */
final class Findings {
  private static final double TOLERANCE = 1e-6;

  private final List<Violation> violations = new ArrayList<>();
  private final WallClock clock;

  /** Findings that name no times. */
  Findings() {
    this(new WallClock(null, Units.NONE));
  }

  Findings(WallClock clock) {
    this.clock = clock;
  }

  /**
   * Whether {@code early <= late} within the tolerance, which grows with large times. False if
   * either is NaN.
   */
  static boolean notAfter(double early, double late) {
    return early <= late + TOLERANCE * Math.max(1, Math.abs(late) * 1e-3);
  }

  static boolean sameTime(double a, double b) {
    return notAfter(a, b) && notAfter(b, a);
  }

  /**
   * Whether two values agree within the tolerance. An infinite one never does, since its tolerance
   * would be infinite too.
   */
  static boolean sameValue(double stated, double computed) {
    return Double.isFinite(computed)
        && Math.abs(stated - computed) <= TOLERANCE * Math.max(1, Math.abs(computed));
  }

  /** Adds a violation. Each {@code %s} takes an argument; tasks and numbers are put in words. */
  void add(Rule rule, String message, Object... arguments) {
    violations.add(
        new Violation(
            rule, message.formatted(Arrays.stream(arguments).map(Findings::words).toArray())));
  }

  /**
   * The power at the task's speed. If its resource lacks that speed, adds a violation and returns
   * 0.
   */
  double power(Object task, double speed, List<Speed> levels) {
    Speed nearest =
        Collections.min(
            levels, Comparator.comparingDouble(level -> Math.abs(level.speed() - speed)));
    if (Math.abs(nearest.speed() - speed) <= 1e-9 * nearest.speed()) {
      return nearest.power();
    }
    add(
        Rule.WRONG_SPEED,
        "%s runs at speed %s, which is not one of %s",
        task,
        Numbers.exact(speed),
        levels.stream().map(level -> Numbers.exact(level.speed())).toList());
    return 0;
  }

  /** A point in time, as a date if the shop has a start. */
  String at(double time) {
    return clock.exactMoment(time);
  }

  /** A length of time in full, since a fault may be one of seconds. */
  String length(double time) {
    return words(time) + (clock.hasDates() ? " " + clock.unit() : "");
  }

  /** What to add to a stretch of which so much is closed time. */
  String closedFor(double closed) {
    return sameTime(closed, 0) ? "" : ", of which " + length(closed) + " is closed time";
  }

  List<Violation> violations() {
    return violations;
  }

  static String words(Object argument) {
    if (argument instanceof Processing entry) {
      return "job " + entry.job() + " step " + entry.step() + " on " + entry.machine();
    }
    if (argument instanceof Transport entry) {
      return "the transport of job "
          + entry.job()
          + " to step "
          + entry.step()
          + " by "
          + entry.vehicle();
    }
    if (argument instanceof Charge entry) {
      return "the charge of " + entry.vehicle() + " at " + entry.charger();
    }
    return argument instanceof Double number ? Numbers.rounded(number, 6) : argument.toString();
  }
}
