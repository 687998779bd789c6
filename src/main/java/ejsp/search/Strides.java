package ejsp.search;

/**
 * Random steps in time, from far below a typical task to a few of them. They end on round times, so
 * that in a shop of whole times the waits are whole too.
 */
public final class Strides {
  private static final int DOUBLINGS = 7;
  private static final double LONGEST_IN_TASKS = 4;

  private final double grain;
  private final double longest;
  private final Dice dice;

  /** The typical task has to be above 0. */
  public Strides(double typicalTask, Dice dice) {
    this.dice = dice;
    grain = Math.min(1, StrictMath.pow(10, Math.floor(StrictMath.log10(typicalTask))));
    longest = LONGEST_IN_TASKS * typicalTask;
  }

  /** A step forwards or back. */
  public double any() {
    double length = grain + longest * dice.uniform() / (1 << dice.below(DOUBLINGS));
    return dice.below(2) == 0 ? length : -length;
  }

  /** A round time that is such a step away. */
  public double from(double time) {
    return Math.rint((time + any()) / grain) * grain;
  }
}
