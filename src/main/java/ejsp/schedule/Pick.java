package ejsp.schedule;

import java.util.List;

/** The schedules of a front that people look at first. */
public enum Pick {
  FASTEST,
  LEAST_IDLE,
  MOST_FRUGAL,
  /** The closest to the front's best values, with each objective scaled to its range. */
  BALANCED;

  /** The position of this pick among the points, which must not be empty. */
  public int in(List<Objectives> points) {
    return switch (this) {
      case FASTEST -> Picking.best(points, Objective.MAKESPAN);
      case LEAST_IDLE -> Picking.best(points, Objective.IDLE_TIME);
      case MOST_FRUGAL -> Picking.best(points, Objective.ENERGY);
      case BALANCED -> Picking.balanced(points);
    };
  }
}
