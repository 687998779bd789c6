package ejsp.search.sweep;

import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * A proposed new order for the next few tasks of one or two resources, priced without touching the
 * graph.
 *
 * <p>Each resource is written backwards, from the node at which its order resumes, so that every
 * node gets its new latest end.
 */
final class Draft {
  /** Room for two lineups, each longer than any move makes one. */
  static final int CAPACITY = 64;

  private final Graph graph;
  private final Network network;
  private final Tightening tightening;
  private final SweepAudit audit;

  // One entry per node. Applying swaps them with the graph's, so a second swap undoes it.
  private final int[] node = new int[CAPACITY];
  private final int[] prev = new int[CAPACITY];
  private final int[] resource = new int[CAPACITY];
  private final int[] level = new int[CAPACITY];
  private final double[] time = new double[CAPACITY];

  private int size;
  private double change;
  private double setupCharge;

  /** The change without that charge, which is no true cost. */
  private double trueChange;

  /** The latest end of the node that comes before the last one written. */
  private double latestBefore;

  Draft(Graph graph, SweepAudit audit) {
    this.audit = audit;
    this.graph = graph;
    network = graph.network;
    tightening = new Tightening(graph);
  }

  /** Charges this much extra per unit of setup time, on top of the true cost. */
  void chargeSetups(double charge) {
    setupCharge = charge;
  }

  /** Makes the change if it meets the ceilings and its cost is within the allowance. */
  boolean tryOut(Lineup lineup, double allowance) {
    clear();
    return lineup.writeTo(this) && applyWithin(allowance);
  }

  /** Makes the drafted change if its cost is within the allowance, and there is room for it. */
  boolean applyWithin(double allowance) {
    boolean made = change <= allowance && apply();
    assert !made || isConfirmed(0);
    return made;
  }

  /** For assertions: the applied draft and this further change are all that the move has cost. */
  boolean isConfirmed(double further) {
    return audit.confirms(trueChange + further);
  }

  /** Starts a new draft for two resources. False if it misses a ceiling. */
  boolean price(Lineup one, Lineup other) {
    clear();
    return one.writeTo(this) && other.writeTo(this);
  }

  /** The change in the tasks' own costs. */
  double change() {
    return change;
  }

  /**
   * Puts the nodes, in this order, straight after the resource's placed tasks. The last keeps its
   * successor. False if that misses a ceiling.
   */
  boolean write(int onResource, int[] nodes, int count) {
    int after = graph.next[nodes[count - 1]];
    latestBefore = graph.time[after] - graph.resourceArc[after];

    for (int index = count - 1; index >= 0; index--) {
      int before = index == 0 ? graph.last[onResource] : nodes[index - 1];
      if (!add(nodes[index], before, onResource, graph.levelOn(onResource, nodes[index]))) {
        return false;
      }
    }
    return graph.endsBy(graph.last[onResource], latestBefore);
  }

  /** Makes the change, unless the tasks before it in their jobs cannot end early enough. */
  boolean apply() {
    swapWithGraph();
    tightening.begin();
    for (int index = 0; index < size; index++) {
      if (!tightening.makeRoomFor(node[index])) {
        tightening.undo();
        swapWithGraph();
        return false;
      }
    }
    return true;
  }

  private void clear() {
    size = 0;
    change = 0;
    trueChange = 0;
  }

  private boolean add(int added, int before, int onResource, int atLevel) {
    int mode = graph.rates.mode(onResource, atLevel);
    double gap = network.gap(onResource, before, added);
    double resourceArc = graph.resourceArc(added, onResource, mode, gap);
    double latest = Math.min(graph.endForJob(added), latestBefore);
    node[size] = added;
    prev[size] = before;
    resource[size] = onResource;
    level[size] = atLevel;
    time[size++] = latest;
    double ownChange = graph.rates.cost(added, mode, gap) - graph.cost[added];
    trueChange += ownChange;
    change += ownChange;
    if (network.isMachine(onResource)) {
      change += setupCharge * (resourceArc - graph.resourceArc[added]);
    }
    latestBefore = latest - resourceArc;
    int jobPrev = network.jobPrev[added];
    return !graph.placed[jobPrev]
        || graph.endsBy(jobPrev, latest - graph.jobArc(added, onResource, mode, gap));
  }

  private void swapWithGraph() {
    for (int index = 0; index < size; index++) {
      int swapped = node[index];
      int oldPrev = graph.prev[swapped];
      int oldResource = graph.resource[swapped];
      int oldLevel = graph.level[swapped];
      double oldTime = graph.time[swapped];
      graph.link(prev[index], swapped);
      graph.resource[swapped] = resource[index];
      graph.level[swapped] = level[index];
      graph.time[swapped] = time[index];
      graph.price(swapped);
      prev[index] = oldPrev;
      resource[index] = oldResource;
      level[index] = oldLevel;
      time[index] = oldTime;
    }
  }
}
