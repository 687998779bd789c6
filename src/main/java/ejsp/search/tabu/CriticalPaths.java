package ejsp.search.tabu;

import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import java.util.stream.IntStream;

/**
 * The longest paths to and from each operation of a network without vehicles, kept current as
 * operations move. Only the part of a topological order that a move touches is worked over.
 */
final class CriticalPaths {
  private final Graph graph;
  private final Network network;
  private final int[] order;
  private final int[] position;
  private final int[] dragged;
  private final boolean[] isDragged;

  /** By node: its earliest end, and the least time from then to the makespan. */
  final double[] head;

  final double[] tail;

  CriticalPaths(Graph graph) {
    this.graph = graph;
    network = graph.network;
    order = graph.order;
    head = graph.time;
    tail = new double[network.nodeCount];
    position = new int[network.nodeCount];
    dragged = new int[order.length];
    isDragged = new boolean[network.nodeCount];
    IntStream.range(0, order.length).forEach(index -> position[order[index]] = index);
    update(0, order.length - 1);
  }

  /** The least time from a node's end to the makespan, along its job. */
  double jobTail(int node) {
    int successor = network.jobNext[node];
    return graph.jobArc[successor] + tail[successor];
  }

  boolean precedes(int task, int other) {
    return position[task] < position[other];
  }

  /**
   * Moves an operation just past another on its machine. False, and no change, if that is a cycle.
   */
  boolean move(int task, int past) {
    int from = position[task];
    int to = position[past];
    if (!reorder(task, past)) {
      return false;
    }
    int oldNext = graph.next[task];
    graph.link(graph.prev[task], oldNext);
    int before = from < to ? past : graph.prev[past];
    int after = graph.next[before];
    graph.link(before, task);
    graph.link(task, after);
    graph.price(oldNext);
    graph.price(task);
    graph.price(after);
    // A new setup before a later operation lengthens the paths through that one's job.
    update(
        Math.min(from, to),
        Math.max(Math.max(from, to), Math.max(position[oldNext], position[after])));
    return true;
  }

  /**
   * Moves the task past the other in the topological order, and drags along the tasks in between
   * that must stay on its side. False if the other is one of them.
   */
  private boolean reorder(int task, int past) {
    int from = position[task];
    int to = position[past];
    int step = from < to ? 1 : -1;
    int count = markDragged(task, to, step);
    boolean acyclic = !isDragged[past];
    if (acyclic) {
      int slot = from;
      for (int index = from; index != to + step; index += step) {
        slot = isDragged[order[index]] ? slot : put(order[index], slot) + step;
      }
      for (int index = 0; index < count; index++) {
        slot = put(dragged[index], slot) + step;
      }
    }
    for (int index = 0; index < count; index++) {
      isDragged[dragged[index]] = false;
    }
    return acyclic;
  }

  private int markDragged(int task, int to, int step) {
    int[] inJob = step > 0 ? network.jobPrev : network.jobNext;
    int[] onMachine = step > 0 ? graph.prev : graph.next;
    int count = 0;
    for (int index = position[task]; index != to + step; index += step) {
      int node = order[index];
      if (node == task
          || isDragged[inJob[node]]
          || (onMachine[node] != task && isDragged[onMachine[node]])) {
        isDragged[node] = true;
        dragged[count++] = node;
      }
    }
    return count;
  }

  private int put(int node, int slot) {
    order[slot] = node;
    position[node] = slot;
    return slot;
  }

  private void update(int firstHead, int lastTail) {
    for (int index = firstHead; index < order.length; index++) {
      head[order[index]] = graph.earliestEnd(order[index]);
    }
    for (int index = lastTail; index >= 0; index--) {
      int node = order[index];
      tail[node] =
          Math.max(jobTail(node), graph.resourceArc[graph.next[node]] + tail[graph.next[node]]);
    }
  }
}
