package ejsp.search;

/** Holds what a search has predicted against a full decode. Searches call it in assertions only. */
public final class Audit {
  /** Of the largest number that went into a sum. Real mistakes are far above rounding. */
  private static final double ROUNDING = 1e-9;

  private Audit() {}

  /**
   * Returns true, or throws with both values.
   *
   * @param scale the size of the terms that the two values were added up from
   */
  public static boolean requireSame(String what, double predicted, double decoded, double scale) {
    if (!(Math.abs(predicted - decoded) <= ROUNDING * scale)) {
      throw new AssertionError(what + " was predicted as " + predicted + ", but is " + decoded);
    }
    return true;
  }

  /** Returns true, or throws with both values. */
  public static boolean requireAtMost(String what, double promised, double decoded, double scale) {
    return decoded <= promised || requireSame(what, promised, decoded, scale);
  }
}
