package ejsp.search;

import ejsp.schedule.Objectives;

/** What one unit of each objective costs. None is negative, and at least one is positive. */
public record Weighting(double makespan, double idleTime, double energy) {
  public static final Weighting MAKESPAN = new Weighting(1, 0, 0);

  public double cost(Objectives values) {
    return makespan * values.makespan() + idleTime * values.idleTime() + energy * values.energy();
  }

  /** Top speed everywhere is then optimal, so speeds need no search. */
  public boolean isMakespanAlone() {
    return idleTime == 0 && energy == 0;
  }
}
