package ejsp.schedule;

import ejsp.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** A longest increasing subsequence. It is what a queue keeps of an earlier order. */
@Internal
public final class RisingRun {
  private RisingRun() {}

  /**
   * The positions of its members. Of the longest runs it takes one with most preferred positions.
   *
   * @param places all different, and from 0
   */
  public static BitSet longestIn(int[] places, IntPredicate isPreferred) {
    // A Fenwick tree by place, of where the best run up to there ends. Position 0 is the empty run.
    int[] tree = new int[Arrays.stream(places).max().orElse(0) + 2];
    long[] worth = new long[places.length + 1];
    int[] before = new int[places.length + 1];
    for (int end = 1; end <= places.length; end++) {
      before[end] = bestBelow(places[end - 1], tree, worth);
      worth[end] = worth[before[end]] + worth.length + (isPreferred.test(end - 1) ? 1 : 0);
      for (int node = places[end - 1] + 1; node < tree.length; node += node & -node) {
        tree[node] = better(end, tree[node], worth);
      }
    }
    BitSet members = new BitSet();
    for (int end = bestBelow(tree.length - 1, tree, worth); end > 0; end = before[end]) {
      members.set(end - 1);
    }
    return members;
  }

  private static int bestBelow(int place, int[] tree, long[] worth) {
    int best = 0;
    for (int node = place; node > 0; node -= node & -node) {
      best = better(tree[node], best, worth);
    }
    return best;
  }

  /** A tie goes to the later end, so that of two that swap, the one that goes first has moved. */
  private static int better(int end, int other, long[] worth) {
    if (worth[end] == worth[other]) {
      return Math.max(end, other);
    }
    return worth[end] > worth[other] ? end : other;
  }
}
