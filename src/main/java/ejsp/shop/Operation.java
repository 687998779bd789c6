package ejsp.shop;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A step of a job.
 *
 * @param times the base time on each machine that can do it, by machine id
 */
public record Operation(Map<String, Double> times) {
  public Operation {
    Require.some("machines for the operation", List.copyOf(times.keySet()));
    times.forEach((machine, time) -> Require.amount("the time on " + machine, time));
    times = Collections.unmodifiableMap(new LinkedHashMap<>(times));
  }

  /** An operation that one machine alone can do. */
  public static Operation on(String machine, double time) {
    return new Operation(Map.of(machine, time));
  }
}
