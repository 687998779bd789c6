package ejsp.search.tabu;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import java.util.Arrays;

/** For a while after two operations have changed places, they may not change back. */
final class TabuList {

  private final Graph graph;
  private final Dice dice;

  /** By operation: a number that no other on its machine has. */
  private final int[] slot;

  /** By operation and slot of another: until which move it may not get before that other. */
  private final long[][] until;

  private long moves;

  TabuList(Graph graph, Dice dice) {
    this.graph = graph;
    this.dice = dice;
    slot = new int[graph.network.nodeCount];
    until = new long[slot.length][];
    int[] counts = new int[graph.network.resourceCount];
    Arrays.stream(graph.order).forEach(task -> slot[task] = counts[graph.resource[task]]++);
    Arrays.stream(graph.order)
        .forEach(task -> until[task] = new long[counts[graph.resource[task]]]);
  }

  boolean forbids(int task, int past, boolean later) {
    for (int other = task; other != past; ) {
      other = later ? graph.next[other] : graph.prev[other];
      if ((later ? until[other][slot[task]] : until[task][slot[other]]) > moves) {
        return true;
      }
    }
    return false;
  }

  /** Call it before the move is made. */
  void remember(int task, int past, boolean later) {
    long expiry = ++moves + SEARCH.shortestTenure() + dice.below(SEARCH.tenureSpread());
    for (int other = task; other != past; ) {
      other = later ? graph.next[other] : graph.prev[other];
      until[later ? task : other][slot[later ? other : task]] = expiry;
    }
  }
}
