package ejsp.report;

import ejsp.schedule.Completions;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** When the jobs that have nothing left are complete, as far as that is known. */
final class FinishedJobs {
  private FinishedJobs() {}

  /** By the job's id. The state tells a time after now, and a replan's past an earlier one. */
  static Map<String, Double> completions(Shop shop, @Nullable Replan replan) {
    Map<String, Double> known =
        replan == null ? Map.of() : Completions.of(shop, lastTasks(shop, replan.past()));
    Map<String, Double> completions = new HashMap<>();
    double now = shop.standing().now();
    for (Job job : shop.jobs()) {
      double ready = shop.standing().of(job).ready();
      Double past = known.get(job.id());
      if (shop.isOpen(job)) {
        continue;
      }
      if (ready > Math.max(now, job.release())) {
        completions.put(job.id(), ready);
      } else if (past != null) {
        completions.put(job.id(), past);
      }
    }
    return completions;
  }

  /** A past may have gaps, where a typed state was ahead of it. Only a last task tells the end. */
  private static Tasks lastTasks(Shop shop, Tasks past) {
    Map<String, Integer> steps =
        shop.jobs().stream().collect(Collectors.toMap(Job::id, job -> job.routing().size()));
    Layout layout = shop.layout();
    String sink = layout == null || shop.vehicles().isEmpty() ? null : layout.sink();
    Set<String> needingNoTrip =
        shop.machines().stream()
            .filter(machine -> sink == null || sink.equals(machine.location()))
            .map(Machine::id)
            .collect(Collectors.toSet());
    return new Tasks(
        past.operations().stream()
            .filter(each -> each.step() == steps.getOrDefault(each.job(), -1))
            .filter(each -> needingNoTrip.contains(each.machine()))
            .toList(),
        past.transports().stream()
            .filter(each -> each.step() - 1 == steps.getOrDefault(each.job(), -1))
            .toList());
  }
}
