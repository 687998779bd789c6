package ejsp.schedule;

import ejsp.Internal;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** When the jobs of a schedule are complete. */
public final class Completions {
  private Completions() {}

  /**
   * Each job's drop-off at the sink, or else the end of its last operation and that one's lag, by
   * the job's id. A job that has nothing left in the shop's state is not listed.
   */
  public static Map<String, Double> of(Shop shop, Schedule schedule) {
    return of(shop, Tasks.of(schedule));
  }

  /** The same for the last of these tasks of each job. They may be older than the shop's routes. */
  @Internal
  public static Map<String, Double> of(Shop shop, Tasks tasks) {
    Map<String, Double> latest = new LinkedHashMap<>();
    Map<String, Job> jobs = new HashMap<>();
    shop.jobs().forEach(job -> jobs.put(job.id(), job));
    for (Processing entry : tasks.operations()) {
      Job job = jobs.get(entry.job());
      List<Operation> steps = job == null ? List.of() : job.routing();
      double lag =
          entry.step() >= 1 && entry.step() <= steps.size() ? steps.get(entry.step() - 1).lag() : 0;
      latest.merge(entry.job(), entry.end() + lag, Math::max);
    }
    tasks.transports().forEach(entry -> latest.merge(entry.job(), entry.dropoff(), Math::max));
    return latest;
  }
}
