package ejsp.solver;

import ejsp.schedule.Schedule;
import java.util.List;

/** What a solver returns, not yet checked. */
public record Outcome(List<Schedule> schedules, long evaluations, Proof proof) {
  public Outcome {
    schedules = List.copyOf(schedules);
  }
}
