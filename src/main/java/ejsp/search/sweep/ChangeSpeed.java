package ejsp.search.sweep;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/** Runs the next task one level faster or slower. */
final class ChangeSpeed {
  private final Graph graph;
  private final Network network;
  private final Dice dice;
  private final SweepAudit audit;

  ChangeSpeed(Graph graph, Dice dice, SweepAudit audit) {
    this.audit = audit;
    this.graph = graph;
    this.dice = dice;
    network = graph.network;
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  void attempt(int task, double allowance) {
    int resource = graph.resource[task];
    int level = drawLevel(task);
    int mode = graph.rates.mode(resource, level);
    double gap = network.gap(resource, graph.prev[task], task);
    double resourceArc = graph.resourceArc(task, resource, mode, gap);
    double change = graph.rates.cost(task, mode, gap) - graph.cost[task];
    if (change <= allowance
        && graph.endsBy(graph.prev[task], graph.time[task] - resourceArc)
        && graph.endsBy(
            network.jobPrev[task], graph.time[task] - graph.jobArc(task, resource, mode, gap))) {
      setLevel(task, level);
      assert audit.confirms(change);
    }
  }

  /**
   * The same move, but all ceilings shift with it, and that shift is paid for. So a critical task
   * can slow down too. Takes the graph's overshoot, and returns the one after the move.
   */
  double attemptWithCeilings(int task, Ceilings ceilings, double overshoot, double allowance) {
    int oldLevel = graph.level[task];
    double oldCost = graph.cost[task];
    setLevel(task, drawLevel(task));
    double newOvershoot = graph.overshoot();
    double change = graph.cost[task] - oldCost;
    double forShift =
        graph.shiftCost(overshoot, newOvershoot) + ceilings.overrunCost(overshoot, newOvershoot);
    if (change + forShift <= allowance) {
      graph.shiftCeilings(newOvershoot);
      assert audit.confirms(change);
      return newOvershoot;
    }
    setLevel(task, oldLevel);
    return overshoot;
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
