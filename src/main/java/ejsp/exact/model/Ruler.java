package ejsp.exact.model;

/**
 * How one criterion counts in ticks.
 *
 * @param ticks the ticks in one unit of the criterion
 * @param base the value at 0 ticks, which is a part that every plan has
 * @param error the most by which a plan's value in ticks differs from its decoded one; 0 if nothing
 *     is rounded
 * @param noise the share of a value by which the two may differ besides, because inputs count to 14
 *     digits
 * @param typical what the delay of one typical task is worth, which a model has to resolve
 * @param size the order of magnitude of the highest value
 */
public record Ruler(
    double ticks, double base, double error, double noise, double typical, double size) {
  /** The part of a tick that any count may be off by, from adding doubles in another order. */
  static final double NOISE_IN_TICKS = 1e-4;

  /** The share of a value that 14 digits and the sums of doubles leave uncertain. */
  static final double RELATIVE_NOISE = 1e-12;

  /** Rounding that hides more of a typical task than this could hide a better plan. */
  private static final double LARGEST_SHARE_OF_A_TASK = 0.05;

  /** The value of so many ticks. */
  public double value(double count) {
    return base + count / ticks;
  }

  /** The most ticks that a plan can have whose true value is at most the given one. */
  public long atMost(double value) {
    return (long) Math.floor((value - base + error) * ticks + leeway(value));
  }

  /** The fewest ticks that a plan can have whose true value is at least the given one. */
  public long atLeast(double value) {
    return (long) Math.ceil((value - base - error) * ticks - leeway(value));
  }

  /** Whether the error is so large that only a bound which meets the value proves anything. */
  boolean isCoarse() {
    return error > LARGEST_SHARE_OF_A_TASK * typical;
  }

  private double leeway(double value) {
    return NOISE_IN_TICKS + RELATIVE_NOISE * Math.abs(value * ticks);
  }
}
