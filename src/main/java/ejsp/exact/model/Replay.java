package ejsp.exact.model;

import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What a model makes of a plan whose choices are fixed in it. */
public sealed interface Replay {
  /**
   * The values of the model's own expressions, with every task at its earliest time.
   *
   * @param accuracy by how much the model's rounding may move each value
   */
  record Values(Objectives values, Objectives accuracy) implements Replay {
    public static Values of(
        List<Criterion> criteria,
        ToDoubleFunction<Criterion> value,
        ToDoubleFunction<Criterion> accuracy) {
      return new Values(Objectives.of(criteria, value), Objectives.of(criteria, accuracy));
    }
  }

  /** The model has no solution with these choices. */
  record Rejected() implements Replay {}

  /** The engine stopped before it knew. */
  record Unfinished() implements Replay {}
}
