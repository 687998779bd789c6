package ejsp.exact.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.List;

/** When the operations of one machine hold it, and when they need their jobs. */
final class Occupancy {
  private final Timeline time;
  private final CpModel model;
  private final int machine;
  private final OpenClock clock;
  private final List<IntervalVar> inOpenTime = new ArrayList<>();
  private final List<IntervalVar> onTheWallClock = new ArrayList<>();

  Occupancy(Timeline time, int machine, OpenClock clock) {
    this.time = time;
    this.machine = machine;
    this.clock = clock;
    model = time.model;
  }

  /**
   * Equations 15 and 17: a setup and its operation hold the machine as one interval of its open
   * time.
   *
   * @param length that of both together, with any wait between them
   */
  void add(int task, Condition here, IntVar length, IntVar work) {
    IntVar begin = time.begin[task];
    IntVar end = time.end[task];
    inOpenTime.add(interval(clock.at(begin), length, clock.at(end), here));
    if (time.free(machine) > 0) {
      here.guard(model.addGreaterOrEqual(begin, time.free(machine)));
    }
    if (clock.everStops()) {
      pause(task, here, length);
    }
    if (!clock.closed.outages().isEmpty()) {
      avoidOutages(task, here);
    }
    if (time.scope.waits) {
      startWork(time.workStart[task], task, here, work);
      model.addLessOrEqual(begin, time.workStart[task]);
    }
    if (time.routes.maySetUpAhead(task)) {
      needJob(task, here, work);
    }
  }

  void forbidOverlap() {
    model.addNoOverlap(inOpenTime);
    if (clock.everStops()) {
      model.addNoOverlap(onTheWallClock);
    }
  }

  /** On the wall clock the interval is longer by its pauses. */
  private void pause(int task, Condition here, IntVar length) {
    IntVar span = time.newTime();
    model.addGreaterOrEqual(span, length);
    onTheWallClock.add(interval(time.begin[task], span, time.end[task], here));
  }

  /** An outage needs the machine empty, from the start of a setup to the end of its operation. */
  private void avoidOutages(int task, Condition here) {
    new Unbroken(time, time.begin[task], time.end[task], List.of(here))
        .avoid(clock.closed.outages());
  }

  /**
   * After a setup ahead, only the work needs the job. Unless it may wait, the setup ends just as
   * the work starts: an earlier one would move no end, and could only meet more outages.
   */
  private void needJob(int task, Condition here, IntVar work) {
    IntVar needed = time.jobNeeded[task];
    if (!time.routes.setsUpAhead(machine)) {
      here.guard(model.addEquality(needed, time.begin[task]));
    } else if (time.scope.waits) {
      here.guard(model.addEquality(needed, time.workStart[task]));
    } else {
      startWork(needed, task, here, work);
    }
  }

  private void startWork(IntVar start, int task, Condition here, IntVar work) {
    here.guard(
        model.addEquality(
            LinearExpr.newBuilder().add(clock.at(start)).add(work), clock.at(time.end[task])));
    model.addLessOrEqual(start, time.end[task]);
  }

  private IntervalVar interval(IntVar from, IntVar length, IntVar to, Condition here) {
    Literal present = here.literal();
    return present == null
        ? model.newIntervalVar(from, length, to, "")
        : model.newOptionalIntervalVar(from, length, to, present, "");
  }
}
