package ejsp.search;

/** Runs the next task one level faster or slower. */
final class ChangeSpeed {
  private final Graph graph;
  private final Network network;
  private final Dice dice;

  ChangeSpeed(Graph graph, Dice dice) {
    this.graph = graph;
    this.dice = dice;
    network = graph.network;
  }

  /** Makes the move if it meets the deadlines and its cost is within the allowance. */
  void attempt(int task, double allowance) {
    int resource = graph.resource[task];
    int level = drawLevel(task);
    int mode = graph.rates.mode(resource, level);
    double gap = network.gap(resource, graph.prev[task], task);
    double resourceArc = graph.resourceArc(task, mode, gap);
    if (graph.rates.cost(task, mode, gap) - graph.cost[task] <= allowance
        && graph.endsBy(graph.prev[task], graph.time[task] - resourceArc)
        && graph.endsBy(
            network.jobPrev[task], graph.time[task] - graph.jobArc(task, resource, mode, gap))) {
      setLevel(task, level);
    }
  }

  /**
   * The same move, but all deadlines follow, at their cost. Takes the graph's lateness and returns
   * the new one, by which the caller has to shift the deadlines.
   */
  double attemptWithDeadlines(int task, double lateness, double allowance) {
    int oldLevel = graph.level[task];
    double oldCost = graph.cost[task];
    setLevel(task, drawLevel(task));
    double newLateness = graph.lateness();
    if (graph.cost[task] - oldCost + graph.rates.delay * (newLateness - lateness) <= allowance) {
      return newLateness;
    }
    setLevel(task, oldLevel);
    return lateness;
  }

  private int drawLevel(int task) {
    return Math.max(
        0, Math.min(network.top[graph.resource[task]], graph.level[task] + 2 * dice.below(2) - 1));
  }

  private void setLevel(int task, int level) {
    graph.level[task] = level;
    graph.price(task);
  }
}
