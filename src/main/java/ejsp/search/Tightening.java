package ejsp.search;

/**
 * Makes unplaced tasks end earlier, back along their jobs and resources, until all arcs hold again.
 * It fails at a placed task, which is as early as it can be, and at a cycle, which never settles.
 */
final class Tightening {
  private static final int MOST_STEPS = 48;

  private final Graph graph;
  private final int[] changed = new int[MOST_STEPS];
  private final double[] oldTime = new double[MOST_STEPS];
  private int steps;

  Tightening(Graph graph) {
    this.graph = graph;
  }

  void begin() {
    steps = 0;
  }

  /** Makes both arcs into the node hold. */
  boolean makeRoomFor(int node) {
    return tighten(graph.network.jobPrev[node], node, graph.jobArc[node])
        && tighten(graph.prev[node], node, graph.resourceArc[node]);
  }

  void undo() {
    while (steps > 0) {
      steps--;
      graph.time[changed[steps]] = oldTime[steps];
    }
  }

  private boolean tighten(int before, int node, double arc) {
    double bound = graph.time[node] - arc;
    if (graph.placed[before]) {
      return graph.endsBy(before, bound);
    }
    // An arc of length 0 is followed even if it holds: no time would show a cycle of those.
    if (graph.time[before] <= bound
        && (graph.time[before] < graph.time[node] || !graph.network.isTask(node))) {
      return true;
    }
    if (steps == MOST_STEPS) {
      return false;
    }
    changed[steps] = before;
    oldTime[steps++] = graph.time[before];
    graph.time[before] = bound;
    return makeRoomFor(before);
  }
}
