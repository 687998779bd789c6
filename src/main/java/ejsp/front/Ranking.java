package ejsp.front;

import java.util.Arrays;

/**
 * Sorts positions by their values without boxing, which the JDK cannot do. It is a bucket sort that
 * splits full buckets again, so it is quick however the values are spread.
 */
public final class Ranking {
  private static final int FEW = 24;

  private Ranking() {}

  /**
   * The positions from the lowest value to the highest; ties stay in order. Values must be finite.
   */
  public static int[] ascending(double[] values) {
    int[] order = new int[values.length];
    Arrays.setAll(order, position -> position);
    distribute(values, order, 0, order.length);
    for (int sorted = 1; sorted < order.length; sorted++) {
      int position = order[sorted];
      int slot = sorted;
      for (; slot > 0 && values[order[slot - 1]] > values[position]; slot--) {
        order[slot] = order[slot - 1];
      }
      order[slot] = position;
    }
    return order;
  }

  /** Sorts a range so far that no position is more than a few places off. */
  private static void distribute(double[] values, int[] order, int from, int to) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int index = from; index < to; index++) {
      double value = values[order[index]];
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    double scale = (2.0 * (to - from) - 1) / (high - low);
    if (to - from > FEW && Double.isFinite(scale)) {
      int start = from;
      for (int end : fillBuckets(values, order, from, to, low, scale)) {
        if (end - start > FEW) {
          distribute(values, order, start, end);
        }
        start = end;
      }
    }
  }

  /** Returns where each bucket ends. */
  private static int[] fillBuckets(
      double[] values, int[] order, int from, int to, double low, double scale) {
    int[] positions = Arrays.copyOfRange(order, from, to);
    int[] next = new int[2 * positions.length + 1];
    next[0] = from;
    for (int position : positions) {
      next[(int) ((values[position] - low) * scale) + 1]++;
    }
    for (int bucket = 1; bucket < next.length; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    for (int position : positions) {
      order[next[(int) ((values[position] - low) * scale)]++] = position;
    }
    return next;
  }
}
