package ejsp.search.sweep;

import ejsp.plan.Timing;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * A new order for a resource's next tasks, built from the front. It estimates their ends from the
 * last sweep, and turns down what would pass a ceiling. So few moves need the exact pricing of a
 * {@link Draft}.
 */
final class Lineup {
  private final Graph graph;
  private final Network network;
  private final Timing timing;
  private final int[] nodes = new int[Draft.CAPACITY / 2];
  private int count;
  private int resource;
  private int last;
  private double end;

  Lineup(Graph graph) {
    this.graph = graph;
    network = graph.network;
    timing = network.timing;
  }

  Lineup on(int onResource) {
    resource = onResource;
    count = 0;
    last = graph.last[onResource];
    end = graph.time[last];
    return this;
  }

  /** When the last task lined up would end. */
  double end() {
    return end;
  }

  /** Adds a task. False if the node is a marker, or the task would end too late for its job. */
  boolean add(int task) {
    if (!network.isTask(task)) {
      return false;
    }
    end = endOf(task, last, end);
    last = task;
    nodes[count++] = task;
    return end <= graph.latestEndForJob(task);
  }

  /** Adds so many tasks that follow each other now. */
  boolean add(int first, int tasks) {
    int task = first;
    for (int left = tasks; left > 0; left--) {
      if (!add(task)) {
        return false;
      }
      task = graph.next[task];
    }
    return true;
  }

  /**
   * Ends with the node from which the resource's order stays. False if that node would end too
   * late.
   */
  boolean resume(int node) {
    nodes[count++] = node;
    return endOf(node, last, end) <= graph.latestEnd(node);
  }

  /** Whether {@code add(task)} and then {@code resume(node)} would pass. */
  boolean fits(int task, int node) {
    double taskEnd = endOf(task, last, end);
    return taskEnd <= graph.latestEndForJob(task)
        && endOf(node, task, taskEnd) <= graph.latestEnd(node);
  }

  boolean writeTo(Draft draft) {
    return draft.write(resource, nodes, count);
  }

  private double endOf(int node, int before, double beforeEnd) {
    double ready = graph.lastEnd[network.jobPrev[node]] + network.travel[node];
    double gap = network.gap(resource, before, node);
    if (network.isMachine(resource)) {
      return timing.operationEnd(resource, ready, beforeEnd, gap, graph.work[node]);
    }
    // A trip may come from another vehicle, whose speeds differ.
    double pace = graph.rates.workTime[graph.rates.mode(resource, graph.levelOn(resource, node))];
    return timing.dropoff(resource, ready, beforeEnd, gap * pace, network.amount[node] * pace);
  }
}
