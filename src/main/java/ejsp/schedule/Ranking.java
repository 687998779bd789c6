package ejsp.schedule;

/** Sorts positions by their values without boxing, which the JDK cannot do. */
public final class Ranking {
  private Ranking() {}

  /**
   * The positions from the lowest value to the highest; ties stay in order. Values must be finite.
   * A bucket sort, so it is quick where the values are spread out.
   */
  public static int[] ascending(double[] values) {
    int[] order = bucketed(values);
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

  private static int[] bucketed(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      low = value < low ? value : low;
      high = value > high ? value : high;
    }
    int buckets = 2 * values.length;
    double scale = (buckets - 1) / Math.max(high - low, 1e-100);
    int[] next = new int[buckets + 1];
    for (double value : values) {
      next[(int) ((value - low) * scale) + 1]++;
    }
    for (int bucket = 1; bucket < buckets; bucket++) {
      next[bucket] += next[bucket - 1];
    }
    int[] order = new int[values.length];
    for (int position = 0; position < values.length; position++) {
      order[next[(int) ((values[position] - low) * scale)]++] = position;
    }
    return order;
  }
}
