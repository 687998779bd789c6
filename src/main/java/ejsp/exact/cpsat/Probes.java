package ejsp.exact.cpsat;

import com.google.ortools.sat.CpSolverStatus;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Incumbent;
import ejsp.exact.model.Ruler;

/**
 * Raises a bound on makespan from below. CP-SAT rules a short makespan out far sooner than it
 * closes a gap from above, and each makespan that it rules out is progress that no timeout takes.
 *
 * <p>The work of a probe grows about exponentially with its makespan. So the strides are set from
 * the last two probes, for the next to take a few times as long and still fit the budget.
 */
final class Probes {
  /** A relaxation of the shop. */
  interface Relaxation {
    /** Minimises its makespan between two ticks. */
    Engine ask(long earliest, long latest, Budget budget);
  }

  private static final double FIRST_SHARE_OF_THE_GAP = 0.12;
  private static final double LEAST_SHARE_OF_THE_GAP = 0.01;
  private static final double WANTED_GROWTH = 3;
  private static final double LEAST_GROWTH = 1.3;

  /** What is left after a probe that fails is for one with a shorter makespan. */
  private static final double SHARE_OF_A_PROBE = 0.8;

  private static final int MOST_TIMEOUTS = 2;

  private final Incumbent best;
  private final Ruler ruler;
  private final String argument;

  Probes(Incumbent best, Ruler ruler, String argument) {
    this.best = best;
    this.ruler = ruler;
    this.argument = argument;
  }

  /** Returns whether the relaxation has given all that it can. */
  boolean climb(Relaxation relaxation, Budget budget) {
    long high = ruler.atLeast(best.value());
    long low = ruler.atLeast(best.bound());
    double stride = FIRST_SHARE_OF_THE_GAP * (high - low);
    double shortest = Math.max(1, LEAST_SHARE_OF_THE_GAP * (high - low));
    double lastWork = Double.POSITIVE_INFINITY;
    for (int timeouts = 0; low < high; ) {
      if (timeouts == MOST_TIMEOUTS) {
        return false;
      }
      long latest = Math.min(high - 1, low + (long) Math.max(shortest, stride));
      Budget share = budget.share(SHARE_OF_A_PROBE);
      Engine engine = relaxation.ask(low, latest, share);
      boolean ruledOut = engine.status() == CpSolverStatus.INFEASIBLE;
      low = ruledOut ? latest + 1 : Math.max(low, (long) engine.solver().bestObjectiveBound());
      best.raiseBound(ruler, (double) low, argument);
      if (engine.status() == CpSolverStatus.OPTIMAL) {
        return true;
      }
      if (ruledOut) {
        stride *= pace(share.used() / lastWork, share.usedShareOf(budget));
        lastWork = share.used();
      } else {
        timeouts++;
        stride /= 4;
      }
    }
    return true;
  }

  /** By how much to lengthen the stride. */
  private static double pace(double growth, double shareOfWhatIsLeft) {
    double wanted = Math.min(WANTED_GROWTH, SHARE_OF_A_PROBE * 0.8 / shareOfWhatIsLeft);
    // Two probes that took no work at all have a growth that is no number.
    double pace = Math.log(wanted) / Math.log(growth > LEAST_GROWTH ? growth : LEAST_GROWTH);
    return pace > 0.25 ? Math.min(2, pace) : 0.25;
  }
}
