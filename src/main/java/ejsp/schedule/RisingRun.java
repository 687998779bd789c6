package ejsp.schedule;

import ejsp.Internal;
import java.util.Arrays;
import java.util.BitSet;

/** A longest increasing subsequence, by patience sorting. It is what a queue keeps of an order. */
@Internal
public final class RisingRun {
  private RisingRun() {}

  /** The positions of its members among the values, which are all different. */
  public static BitSet longestIn(int[] values) {
    // By length less 1: the lowest value that ends so long a run, and its position.
    int[] lowest = new int[values.length];
    int[] endsAt = new int[values.length];
    int[] before = new int[values.length];
    int longest = 0;
    for (int position = 0; position < values.length; position++) {
      int shorter = -Arrays.binarySearch(lowest, 0, longest, values[position]) - 1;
      lowest[shorter] = values[position];
      endsAt[shorter] = position;
      before[position] = shorter == 0 ? -1 : endsAt[shorter - 1];
      longest = Math.max(longest, shorter + 1);
    }
    BitSet members = new BitSet();
    for (int at = longest == 0 ? -1 : endsAt[longest - 1]; at >= 0; at = before[at]) {
      members.set(at);
    }
    return members;
  }
}
