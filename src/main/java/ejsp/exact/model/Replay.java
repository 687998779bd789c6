package ejsp.exact.model;

import ejsp.schedule.Objectives;

/** What a model makes of a plan whose choices are fixed in it. */
public sealed interface Replay {
  /**
   * The model's objective expressions, with all slack closed.
   *
   * @param accuracy by how much the model's rounding may move each value
   */
  record Values(Objectives values, Objectives accuracy) implements Replay {}

  /** The model has no solution with these choices. */
  record Rejected() implements Replay {}

  /** The engine stopped before it knew. */
  record Unfinished() implements Replay {}
}
