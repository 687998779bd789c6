package ejsp.exact.model;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.function.ToDoubleFunction;

/** What a model makes of a plan whose choices are fixed in it. */
public sealed interface Replay {
  /**
   * The model's objective expressions, with all slack closed.
   *
   * @param accuracy by how much the model's rounding may move each value
   */
  record Values(Objectives values, Objectives accuracy) implements Replay {
    public static Values of(
        ToDoubleFunction<Criterion> value, ToDoubleFunction<Criterion> accuracy) {
      return new Values(point(value), point(accuracy));
    }

    private static Objectives point(ToDoubleFunction<Criterion> value) {
      double[] values = Criteria.PAPER.stream().mapToDouble(value).toArray();
      return new Objectives(values[0], values[1], values[2]);
    }
  }

  /** The model has no solution with these choices. */
  record Rejected() implements Replay {}

  /** The engine stopped before it knew. */
  record Unfinished() implements Replay {}
}
