package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Operations to run in the given order, from the release time on.
 *
 * @param due when the job should be complete, or null; it is negative if that was before time 0
 * @param weight how much each unit of time by which the job is late adds to the tardiness
 */
public record Job(
    String id, double release, List<Operation> operations, @Nullable Double due, double weight) {
  public Job {
    Require.name("a job's id", id);
    Require.amount("release", release);
    operations = Require.some("operations", operations);
    if (due != null) {
      Require.moment("due", due);
    }
    Require.amount("weight", weight);
  }

  /** A job without a due time. */
  public Job(String id, double release, List<Operation> operations) {
    this(id, release, operations, null, 1);
  }

  /** The same job with this due time and weight. */
  public Job withDue(@Nullable Double due, double weight) {
    return new Job(id, release, operations, due, weight);
  }

  /** The same job with another release and route. A copy made here keeps every other field. */
  @Internal
  public Job withRoute(double release, List<Operation> operations) {
    return new Job(id, release, operations, due, weight);
  }

  /** What the job adds to the tardiness if it is complete at this time. */
  @Internal
  public double tardiness(double complete) {
    return due == null || complete <= due ? 0 : weight * (complete - due);
  }

  /** What people call a step: its name, or else its number. Steps count from 1. */
  @Internal
  public String stepName(int step) {
    return Objects.requireNonNullElse(operations.get(step - 1).name(), Integer.toString(step));
  }
}
