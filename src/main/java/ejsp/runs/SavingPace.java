package ejsp.runs;

/** Says when a run saves its front: the first at once, and later ones if they cost it little. */
final class SavingPace {
  private static final double LEAST_PAUSE_SECONDS = 0.5;

  /** A pause is at least this many times as long as the last saving took. */
  private static final double PAUSE_PER_COST = 5;

  /** A front changes ever less, so a pause is also this share of the time so far, up to a limit. */
  private static final double PAUSE_SHARE = 0.1;

  private static final double LONG_PAUSE_SECONDS = 10;

  private double cost;
  private double next;

  /** Nothing is saved so late that it would hold up the last front. */
  boolean isDue(double now, double secondsLeft) {
    return now >= next && secondsLeft > cost;
  }

  void saved(double from, double to) {
    cost = to - from;
    double byAge = Math.min(LONG_PAUSE_SECONDS, PAUSE_SHARE * to);
    next = to + Math.max(LEAST_PAUSE_SECONDS, Math.max(byAge, PAUSE_PER_COST * cost));
  }
}
