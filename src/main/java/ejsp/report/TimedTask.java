package ejsp.report;

import ejsp.shop.Shop;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An operation with its setup, or a transport with its empty leg. Either is the task's lead.
 *
 * @param resource the position among the machines and then the vehicles
 * @param job the position among the shop's jobs
 * @param step from 1; a transport has the step that it leads to
 * @param level the position among the resource's speeds
 * @param free when the task before it on the resource ends, or else when the resource is ready
 * @param leadEnd when the lead is done, which may be well before the start
 * @param origin the position of a transport's first location, and -1 for an operation
 * @param target the same for its last
 * @param charge the one that a vehicle makes first. It is then free from the end of that.
 */
record TimedTask(
    int resource,
    int job,
    int step,
    int level,
    double free,
    double leadStart,
    double leadEnd,
    double start,
    double end,
    int origin,
    int target,
    @Nullable TimedCharge charge) {

  static final Comparator<TimedTask> ALONG_THE_ROUTE =
      Comparator.comparingInt(TimedTask::step).thenComparing(task -> !task.isTransport());

  boolean isTransport() {
    return origin >= 0;
  }

  /** When its job can go on. */
  double jobReadyAfter(Shop shop) {
    return isTransport() ? end : end + shop.jobs().get(job).routing().get(step - 1).lag();
  }
}
