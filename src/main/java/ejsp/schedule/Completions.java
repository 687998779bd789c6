package ejsp.schedule;

import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** When the jobs of a schedule are complete. */
public final class Completions {
  private Completions() {}

  /**
   * Each job's drop-off at the sink, or else the end of its last operation and that one's lag, by
   * the job's id. A job that has nothing left in the shop's state is not listed.
   */
  public static Map<String, Double> of(Shop shop, Schedule schedule) {
    Map<String, Double> latest = new LinkedHashMap<>();
    Map<String, Job> jobs = new HashMap<>();
    shop.jobs().forEach(job -> jobs.put(job.id(), job));
    for (Processing entry : schedule.operations()) {
      double lag =
          Objects.requireNonNull(jobs.get(entry.job())).routing().get(entry.step() - 1).lag();
      latest.merge(entry.job(), entry.end() + lag, Math::max);
    }
    schedule.transports().forEach(entry -> latest.merge(entry.job(), entry.dropoff(), Math::max));
    return latest;
  }
}
