package ejsp.schedule;

import ejsp.Internal;
import java.util.LinkedHashMap;
import java.util.Map;

/** When the jobs of a schedule are complete. */
@Internal
public final class Completions {
  private Completions() {}

  /** Each job's latest end or drop-off, by the job's id. */
  public static Map<String, Double> of(Schedule schedule) {
    Map<String, Double> latest = new LinkedHashMap<>();
    schedule.operations().forEach(entry -> latest.merge(entry.job(), entry.end(), Math::max));
    schedule.transports().forEach(entry -> latest.merge(entry.job(), entry.dropoff(), Math::max));
    return latest;
  }
}
