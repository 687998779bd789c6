package ejsp.search.sweep;

import ejsp.search.graph.Graph;

/** Finds the task that can start first, among those whose predecessors are all placed. */
final class Agenda {
  private final Graph graph;

  /**
   * By resource: the bits of its next start, with the resource's number in place of the lowest
   * ones. So one minimum over longs gives both the time and the resource.
   */
  private final long[] keys;

  private final long resourceBits;

  Agenda(Graph graph) {
    this.graph = graph;
    keys = new long[graph.network.resourceCount];
    resourceBits = 2L * Integer.highestOneBit(keys.length) - 1;
  }

  void updateAll() {
    for (int resource = 0; resource < keys.length; resource++) {
      update(resource);
    }
  }

  /** Call it when the resource's first unplaced task has changed, or has become ready. */
  void update(int resource) {
    int task = graph.front(resource);
    int jobPrev = graph.network.jobPrev[task];
    double start = graph.earliestHandover(task);
    boolean ready = graph.network.isTask(task) && graph.placed[jobPrev];
    // Doubles that are not negative sort like their bits.
    keys[resource] =
        ready ? (Double.doubleToRawLongBits(start) & ~resourceBits) | resource : Long.MAX_VALUE;
  }

  int nextTask() {
    long first = Long.MAX_VALUE;
    for (long key : keys) {
      first = Math.min(first, key);
    }
    return graph.front((int) (first & resourceBits));
  }
}
