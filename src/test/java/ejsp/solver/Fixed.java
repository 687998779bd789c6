package ejsp.solver;

import ejsp.schedule.Schedule;
import java.util.List;
import java.util.Map;

/** A solver that returns what it was given. */
record Fixed(List<Schedule> schedules, Proof proof) implements Solver {
  /** Returns the schedule twice. */
  Fixed(Schedule schedule, Proof proof) {
    this(List.of(schedule, schedule), proof);
  }

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of();
  }

  @Override
  public Outcome solve(Request request, Control control) {
    return new Outcome(schedules, schedules.size(), proof);
  }
}
