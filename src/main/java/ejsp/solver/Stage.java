package ejsp.solver;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import org.jspecify.annotations.Nullable;

/**
 * One objective of a lexicographic solve. Its bound holds given the values of the earlier stages.
 *
 * @param value null if the status is UNKNOWN
 */
public record Stage(
    Criterion criterion, Status status, @Nullable Double value, double bound, double seconds) {
  /** What is known of the value. */
  public enum Status {
    /** Proven for the shop as given, with every earlier stage optimal. */
    OPTIMAL,
    FEASIBLE,
    /** No schedule was found. Only other tools write this, since ours start from one. */
    UNKNOWN
  }

  /** A stage for one of the paper's objectives. */
  public Stage(
      Objective objective, Status status, @Nullable Double value, double bound, double seconds) {
    this((Criterion) objective, status, value, bound, seconds);
  }

  /**
   * The criterion, as one of the paper's objectives.
   *
   * @throws IllegalStateException if it is another, such as tardiness
   */
  public Objective objective() {
    if (criterion instanceof Objective objective) {
      return objective;
    }
    throw new IllegalStateException(criterion + " is no Objective; call criterion()");
  }

  /**
   * The share of the value by which it may be above the optimum; of the bound, if that is further
   * from 0.
   */
  public static double gap(double value, double bound) {
    return Objectives.atMost(value, bound)
        ? 0
        : (value - bound) / Math.max(Math.abs(value), Math.abs(bound));
  }
}
