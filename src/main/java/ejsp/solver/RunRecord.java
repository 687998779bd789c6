package ejsp.solver;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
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
    long seed,
    int threads,
    int maxSolutions,
    int starts,
    long evaluations,
    double seconds,
    boolean interrupted,
    List<Criterion> criteria) {
  static final String DEADLINE = "deadline";

  public RunRecord {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    criteria = List.copyOf(criteria);
  }

  /** A run for some of the paper's objectives. */
  public RunRecord(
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
    this(
        toolVersion,
        algorithm,
        parameters,
        seed,
        threads,
        maxSolutions,
        starts,
        evaluations,
        seconds,
        interrupted,
        List.copyOf(objectives));
  }

  /** The highest makespan that the run allowed. Its bounds hold only given that. */
  public OptionalDouble deadline() {
    return parameters.get(DEADLINE) instanceof Number time
        ? OptionalDouble.of(time.doubleValue())
        : OptionalDouble.empty();
  }

  /** The paper's objectives among the criteria. */
  public List<Objective> objectives() {
    return Criteria.ofThePaper(criteria);
  }
}
