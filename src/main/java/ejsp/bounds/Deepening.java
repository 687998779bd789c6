package ejsp.bounds;

/** A bound that gets higher with more work. */
interface Deepening {
  /**
   * Makes one attempt. What it returns is proven even if the limit is reached on the way.
   *
   * @param known what is proven already
   * @param size 1 for a first look; the work grows in proportion
   */
  double attempt(double known, double size, WorkLimit limit);

  /** Whether a larger attempt would find nothing more. */
  boolean isExhausted();
}
