package ejsp.hybrid;

import ejsp.search.Effort;
import ejsp.solver.Control;
import ejsp.solver.Request;

/**
 * What one search may spend. Its progress is measured in evaluations where those are the budget, so
 * that it repeats, and else in time.
 *
 * @param evaluations {@link Request#UNLIMITED} if time is the budget
 */
record Allowance(long evaluations, double seconds, Control control) {
  /** Starts the clock for a share of this allowance. */
  Effort start(double share) {
    double started = control.elapsedSeconds();
    return done -> {
      if (control.shouldStop()) {
        return 1;
      }
      return (evaluations == Request.UNLIMITED
              ? (control.elapsedSeconds() - started) / Math.max(seconds, 1e-9)
              : (double) done / Math.max(1, evaluations))
          / share;
    };
  }
}
