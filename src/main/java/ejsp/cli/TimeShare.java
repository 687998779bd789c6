package ejsp.cli;

import ejsp.shop.Numbers;
import java.util.Optional;

/**
 * Divides a time limit between starting up, the search and writing. The search always gets half,
 * even if the whole then takes longer.
 *
 * @param startUp the seconds that have passed before the search
 * @param writing the seconds that are expected after it
 * @param search the seconds that it gets
 */
record TimeShare(double limit, double startUp, double writing, double search) {
  private static final double FAIR_SHARE = 0.5;

  /** A smaller overrun is not worth a warning. */
  private static final double SLACK_SECONDS = 0.25;

  private static final double SLACK_SHARE = 0.05;

  TimeShare(double limit, double startUp, double writing) {
    this(limit, startUp, writing, Math.max(FAIR_SHARE * limit, limit - startUp - writing));
  }

  /** The same once the schedules are checked, and it is known how many there are to write. */
  TimeShare withWriting(double seconds) {
    return new TimeShare(limit, startUp, seconds, search);
  }

  /** A warning for the result, once the search has taken {@code searched} seconds. */
  Optional<String> overrun(double searched) {
    return isOverrun(startUp + searched + writing)
        ? Optional.of(
            "the time limit of %s s is %s: starting up took %s s, the search %s s, and writing takes about %s s; the search always gets half of the limit"
                .formatted(
                    shown(limit),
                    isOverrun(startUp + searched) ? "overrun" : "likely to be overrun",
                    shown(startUp),
                    shown(searched),
                    shown(writing)))
        : Optional.empty();
  }

  /**
   * A note for the terminal if writing alone overran the limit. The files are written by then, so
   * they cannot hold it.
   */
  Optional<String> lateOverrun(double searched, double total) {
    return isOverrun(total) && !isOverrun(startUp + searched + writing)
        ? Optional.of(
            "the time limit of %s s is overrun, since writing took %s s"
                .formatted(shown(limit), shown(total - startUp - searched)))
        : Optional.empty();
  }

  private boolean isOverrun(double total) {
    return total > limit + Math.max(SLACK_SECONDS, SLACK_SHARE * limit);
  }

  private static String shown(double seconds) {
    return Numbers.rounded(seconds, 2);
  }
}
