package ejsp.solver;

import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What reproduces a run.
 *
 * @param evaluations how many were done
 * @param starts how many schedules the run started from
 */
public record RunRecord(
    String toolVersion,
    String algorithm,
    Map<String, Object> parameters,
    List<Objective> objectives,
    long seed,
    int threads,
    int maxSolutions,
    int starts,
    long evaluations,
    double seconds,
    boolean interrupted) {
  public RunRecord {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    objectives = List.copyOf(objectives);
  }
}
