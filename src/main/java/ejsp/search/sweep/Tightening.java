package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.graph.Graph;

/**
 * Makes unplaced tasks end earlier, back along their jobs and resources, until all arcs hold again.
 * It fails at a placed task, which is as early as it can be, and at a cycle, which never settles.
 */
final class Tightening {

  private final Graph graph;
  private final int[] changed = new int[SWEEP.mostTighteningSteps()];
  private final double[] oldTime = new double[SWEEP.mostTighteningSteps()];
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
    // Tasks of length 0 can form a cycle that no time shows, so their arcs are followed even if
    // they hold.
    if (graph.time[before] <= bound
        && (graph.time[before] < graph.time[node] || !graph.network.isTask(node))) {
      return true;
    }
    if (steps == SWEEP.mostTighteningSteps()) {
      return false;
    }
    changed[steps] = before;
    oldTime[steps++] = graph.time[before];
    graph.time[before] = bound;
    return makeRoomFor(before);
  }
}
