package ejsp.exact.model;

import ejsp.shop.Job;
import java.util.ArrayList;
import java.util.List;

/**
 * A job that can add to the tardiness.
 *
 * @param job its position in the shop
 * @param lastTask the task after whose end and lag it is complete
 */
public record DueJob(int job, int lastTask, double due, double weight) {
  /** Leaves out jobs due after every plan's end, so that a due time of 1e9 enters no model. */
  public static List<DueJob> allIn(Scope scope) {
    double horizon = scope.longestMakespan();
    List<DueJob> jobs = new ArrayList<>();
    for (int index = 0; index < scope.shop.jobCount; index++) {
      Job job = scope.shop.jobs.get(index);
      Double due = job.due();
      if (due != null && due <= horizon && job.weight() > 0) {
        jobs.add(new DueJob(index, scope.routes.lastTask(index), due, job.weight()));
      }
    }
    return jobs;
  }
}
