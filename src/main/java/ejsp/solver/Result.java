package ejsp.solver;

import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The content of a result file.
 *
 * @param instance the shop's name
 * @param vehicles the fleet size; null if a file from another tool does not state it
 * @param run null if a file from another tool does not state it
 * @param solutions sorted by makespan, with no dominated or repeated point
 */
public record Result(
    String instance,
    @Nullable Integer vehicles,
    @Nullable RunRecord run,
    Proof proof,
    List<Schedule> solutions) {
  public Result {
    solutions = List.copyOf(solutions);
  }

  public List<Objectives> points() {
    return solutions.stream().map(Schedule::objectives).toList();
  }
}
