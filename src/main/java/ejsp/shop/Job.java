package ejsp.shop;

import ejsp.Internal;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Operations to run in the given order, from the release time on. Planners call it an order.
 *
 * @param routing the operations with the times of one piece; {@link #operations} has those of all
 * @param due when the job should be complete, or null; it is negative if that was before time 0
 * @param weight how much each unit of time by which the job is late adds to the tardiness
 * @param product the id of the shop's product whose routing this is, or null
 * @param family what the job's setups depend on if the shop lists families; else a label, or null
 */
public record Job(
    String id,
    double release,
    List<Operation> routing,
    @Nullable Double due,
    double weight,
    @Nullable String product,
    double quantity,
    @Nullable String family) {
  public Job {
    Require.name("a job's id", id);
    Require.amount("release", release);
    routing = Require.some("operations", routing);
    if (due != null) {
      Require.moment("due", due);
    }
    Require.amount("weight", weight);
    Require.amount("quantity", quantity);
    if (family != null) {
      Require.name("a family", family);
    }
    if (quantity > 1) {
      requireTimesInRange(routing, quantity);
    }
  }

  /** A job of one piece, without a product or a family. */
  public Job(
      String id, double release, List<Operation> operations, @Nullable Double due, double weight) {
    this(id, release, operations, due, weight, null, 1, null);
  }

  /** A job without a due time. */
  public Job(String id, double release, List<Operation> operations) {
    this(id, release, operations, null, 1);
  }

  /** The operations with the base times of the whole quantity. */
  public List<Operation> operations() {
    return quantity == 1
        ? routing
        : routing.stream().map(step -> step.forPieces(quantity)).toList();
  }

  /** The same job with this due time and weight. */
  public Job withDue(@Nullable Double due, double weight) {
    return new Job(id, release, routing, due, weight, product, quantity, family);
  }

  /** The same job with this release time. */
  public Job withRelease(double release) {
    return new Job(id, release, routing, due, weight, product, quantity, family);
  }

  /** The same job in this family. */
  public Job withFamily(@Nullable String family) {
    return new Job(id, release, routing, due, weight, product, quantity, family);
  }

  /**
   * The same job with another release and operations of its own, whose times are those of the whole
   * job. It is one piece then, of no product.
   */
  @Internal
  public Job withRoute(double release, List<Operation> operations) {
    return new Job(id, release, operations, due, weight, null, 1, family);
  }

  /** What the job adds to the tardiness if it is complete at this time. */
  @Internal
  public double tardiness(double complete) {
    return due == null || complete <= due ? 0 : weight * (complete - due);
  }

  /** What people call a step: its name, or else its number. Steps count from 1. */
  @Internal
  public String stepName(int step) {
    return Objects.requireNonNullElse(routing.get(step - 1).name(), Integer.toString(step));
  }

  private static void requireTimesInRange(List<Operation> routing, double quantity) {
    for (Operation step : routing) {
      if (!Require.isAmount(Collections.max(step.times().values()) * quantity)) {
        throw new InvalidInputException(
            "a quantity of "
                + Numbers.exact(quantity)
                + " takes a time above 1e15; use a larger time unit");
      }
    }
  }
}
