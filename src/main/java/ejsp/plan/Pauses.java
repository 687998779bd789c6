package ejsp.plan;

import ejsp.shop.Stretch;
import java.util.List;

/**
 * Stretches for which a clock stands still. It turns a time into what that clock shows, and back,
 * in a number of steps that grows with the logarithm of their count.
 */
final class Pauses {
  /** By pause, in order: its start, and what the clock shows during it. */
  private final double[] from;

  private final double[] shown;

  /** The length of the first so many pauses. */
  private final double[] lost;

  Pauses(List<Stretch> stretches) {
    List<Stretch> joined = Stretch.joined(stretches);
    from = joined.stream().mapToDouble(Stretch::from).toArray();
    shown = new double[from.length];
    lost = new double[from.length + 1];
    for (int pause = 0; pause < from.length; pause++) {
      shown[pause] = from[pause] - lost[pause];
      lost[pause + 1] = lost[pause] + joined.get(pause).length();
    }
  }

  double shownAt(double time) {
    int begun = countBelow(from, time);
    return begun == 0 ? time : Math.max(shown[begun - 1], time - lost[begun]);
  }

  /**
   * The time at which the clock shows the value. During a pause it shows one value throughout: a
   * small negative nudge then gives the pause's start, and a positive one its end.
   */
  double timeOf(double value, double nudge) {
    return value + lost[countBelow(shown, value + nudge)];
  }

  /** The start of the first pause from this time on, or infinity. */
  double nextFrom(double time) {
    int next = countBelow(from, time);
    return next < from.length ? from[next] : Double.POSITIVE_INFINITY;
  }

  /** How many of the sorted values are below the limit. */
  static int countBelow(double[] sorted, double limit) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < limit) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
