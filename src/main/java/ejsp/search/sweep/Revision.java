package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * Changes to the unplaced part of a graph that can be taken back: operations go to other machines,
 * and their trips follow. Unlike a {@link Draft} it changes the graph at once, because a new
 * machine changes the network as well.
 */
final class Revision {

  /**
   * The most nodes that a move touches. Each operation brings 16: itself and two trips, each of
   * those with two old and two new neighbours, and the job's next operation.
   */
  private static final int CAPACITY = 16 * SWEEP.mostOperationsMoved();

  private final Graph graph;
  private final Network network;
  private final Tightening tightening;

  /** The graph's arrays by node, and what they held for each node that has been touched. */
  private final int[][] links;

  private final double[][] values;
  private final int[] oldLinks;
  private final double[] oldValues;
  private final int[] touched = new int[CAPACITY];
  private final boolean[] isTouched;
  private int count;

  /** By node: whether it has been taken off its resource. */
  private final boolean[] isLoose;

  private final int[] moved = new int[SWEEP.mostOperationsMoved()];
  private final int[] oldMachine = new int[SWEEP.mostOperationsMoved()];
  private int movedCount;

  Revision(Graph graph) {
    this.graph = graph;
    network = graph.network;
    tightening = new Tightening(graph);
    links = new int[][] {graph.prev, graph.next, graph.resource, graph.level};
    values =
        new double[][] {
          graph.cost, graph.resourceArc, graph.jobArc, graph.work, graph.time, graph.lastEnd
        };
    oldLinks = new int[CAPACITY * links.length];
    oldValues = new double[CAPACITY * values.length];
    isTouched = new boolean[network.nodeCount];
    isLoose = new boolean[network.nodeCount];
  }

  /**
   * Gives an operation another machine. It and the trips on either side come loose, and those that
   * need a resource have to be put back.
   */
  void assign(int operation, int machine) {
    for (int task = operation - 1; task <= operation + 1; task++) {
      lift(task);
    }
    moved[movedCount] = operation;
    oldMachine[movedCount++] = network.machineOf[operation];
    int successor = network.afterTrip(operation + 1);
    touch(successor);
    double oldTravel = network.travel[successor];
    network.assign(operation, machine);
    graph.jobArc[successor] += network.travel[successor] - oldTravel;
    graph.resource[operation] = machine;
  }

  /** Puts a loose task on its resource, before the given node. */
  void put(int task, int after) {
    int before = graph.prev[after];
    touch(before);
    touch(after);
    graph.link(before, task);
    graph.link(task, after);
    graph.price(task);
    graph.price(after);
  }

  /** The change in the tasks' own costs. */
  double change() {
    double change = 0;
    for (int index = 0; index < count; index++) {
      change += graph.cost[touched[index]] - oldValues[index * values.length];
    }
    return change;
  }

  /** Keeps the changes if the tasks before them can end early enough. */
  boolean keep() {
    tightening.begin();
    for (int index = count - 1; index >= 0; index--) {
      if (awaitsItsTurn(touched[index]) && !tightening.makeRoomFor(touched[index])) {
        tightening.undo();
        return false;
      }
    }
    forget();
    return true;
  }

  void undo() {
    while (movedCount > 0) {
      movedCount--;
      network.assign(moved[movedCount], oldMachine[movedCount]);
    }
    for (int index = 0; index < count; index++) {
      for (int field = 0; field < links.length; field++) {
        links[field][touched[index]] = oldLinks[index * links.length + field];
      }
      for (int field = 0; field < values.length; field++) {
        values[field][touched[index]] = oldValues[index * values.length + field];
      }
    }
    forget();
  }

  private boolean awaitsItsTurn(int node) {
    return !graph.placed[node] && node < network.finish(0) && network.needsResource(node);
  }

  private void lift(int task) {
    touch(task);
    if (network.needsResource(task) && !isLoose[task]) {
      touch(graph.prev[task]);
      touch(graph.next[task]);
      graph.link(graph.prev[task], graph.next[task]);
      graph.price(graph.next[task]);
      graph.cost[task] = 0;
      graph.resourceArc[task] = 0;
    }
    isLoose[task] = true;
  }

  private void touch(int node) {
    if (!isTouched[node]) {
      for (int field = 0; field < links.length; field++) {
        oldLinks[count * links.length + field] = links[field][node];
      }
      for (int field = 0; field < values.length; field++) {
        oldValues[count * values.length + field] = values[field][node];
      }
      isTouched[node] = true;
      touched[count++] = node;
    }
  }

  private void forget() {
    while (count > 0) {
      count--;
      isTouched[touched[count]] = false;
      isLoose[touched[count]] = false;
    }
    movedCount = 0;
  }
}
