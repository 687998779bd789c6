package ejsp.bounds;

import java.util.function.DoubleSupplier;

/**
 * What a search for bounds may spend. It counts in steps of about 20 nanoseconds. Where those are
 * limited the clock decides nothing but when to stop, so that runs repeat.
 */
public final class WorkLimit {
  private static final double STEPS_PER_SECOND = 5e7;

  private final double mostSteps;
  private final DoubleSupplier secondsLeft;
  private double steps;

  /**
   * Both limits apply.
   *
   * @param mostSteps infinite if only time counts
   * @param secondsLeft 0 once the search has to stop
   */
  public WorkLimit(double mostSteps, DoubleSupplier secondsLeft) {
    this.mostSteps = mostSteps;
    this.secondsLeft = secondsLeft;
  }

  public double steps() {
    return steps;
  }

  void spend(double work) {
    steps += work;
  }

  boolean isSpent() {
    return stepsLeft() <= 0 || secondsLeft.getAsDouble() <= 0;
  }

  double stepsLeft() {
    return Double.isFinite(mostSteps)
        ? mostSteps - steps
        : secondsLeft.getAsDouble() * STEPS_PER_SECOND;
  }
}
