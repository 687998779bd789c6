package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import ejsp.exact.model.ClosedTicks;
import ejsp.exact.model.ClosedTicks.Span;
import ejsp.shop.Availability;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A clock that runs only while a machine or vehicle is open. On it a task that pauses has a fixed
 * length.
 *
 * <p>Only the start of a calendar is unrolled, since CP-SAT reasons best there. If the horizon is
 * longer, a time is also a number of periods plus a rest.
 */
final class OpenClock {

  final ClosedTicks closed;

  private final Timeline time;
  private final CpModel model;

  /** The first stretches for which the calendar is closed. */
  private final List<Span> unrolled;

  /** Breaks and outages, on a clock that runs in the calendar's open time. */
  private final List<Span> closures;

  /** By the index of a time's variable. */
  private final Map<Integer, IntVar> readings = new HashMap<>();

  OpenClock(Timeline time, Availability availability) {
    this.time = time;
    model = time.model;
    closed = ClosedTicks.of(time.grid, availability, time.horizon);
    unrolled = closed.firstOffShifts(time.horizon);
    closures =
        closed.closures().stream()
            .map(span -> new Span(closed.shiftTicks(span.from()), closed.shiftTicks(span.to())))
            .filter(span -> span.length() > 0)
            .toList();
  }

  boolean everStops() {
    return !closed.isEmpty();
  }

  /** The open time from 0 up to this time. It is the time itself if nothing ever closes. */
  IntVar at(IntVar wall) {
    return readings.computeIfAbsent(wall.getIndex(), unused -> without(closures, inShifts(wall)));
  }

  /** The same for a fixed time within the horizon. */
  long at(long wall) {
    return ClosedTicks.outside(closures, closed.shiftTicks(wall));
  }

  private IntVar inShifts(IntVar wall) {
    if (closed.offShift().isEmpty() || unrolled.size() < ClosedTicks.MOST_UNROLLED) {
      return without(unrolled, wall);
    }
    long period = closed.period();
    IntVar periods = model.newIntVar(0, time.horizon / period, "");
    IntVar rest = model.newIntVar(0, period - 1, "");
    model.addEquality(wall, LinearExpr.newBuilder().addTerm(periods, period).add(rest));
    IntVar shown =
        time.timeOf(
            LinearExpr.newBuilder()
                .addTerm(periods, closed.shiftTicks(period))
                .add(without(closed.offShift(), rest)));
    standStill(unrolled, wall, shown);
    return shown;
  }

  /** What a clock shows that stands still in these pauses, and in no others. */
  private IntVar without(List<Span> pauses, IntVar running) {
    if (pauses.isEmpty()) {
      return running;
    }
    IntVar shown = time.newTime();
    standStill(pauses, running, shown);
    model.addLessOrEqual(
        running, LinearExpr.affine(shown, 1, pauses.stream().mapToLong(Span::length).sum()));
    return shown;
  }

  /**
   * Each of a clock's first pauses limits what it shows, from below and from above. With a minimum
   * and a maximum, a bound on either time moves the other at once, and no choice is needed.
   */
  private void standStill(List<Span> pauses, IntVar running, IntVar shown) {
    time.budget.requireLeft();
    model.addLessOrEqual(shown, running);
    long lost = 0;
    for (Span pause : pauses) {
      LinearExpr stopped = LinearExpr.constant(pause.from() - lost);
      IntVar least = model.newIntVar(-lost, time.horizon, "");
      model.addMinEquality(least, List.of(LinearExpr.affine(running, 1, -lost), stopped));
      model.addGreaterOrEqual(shown, least);
      lost += pause.length();
      IntVar most = model.newIntVar(0, time.horizon + 1, "");
      model.addMaxEquality(most, List.of(LinearExpr.affine(running, 1, -lost), stopped));
      model.addLessOrEqual(shown, most);
    }
  }
}
