package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * Puts the tasks that a {@link Revision} took off their resources back, each mostly at the first
 * place that fits.
 */
final class Insertion {

  private final Graph graph;
  private final Network network;
  private final Revision revision;
  private final Dice dice;
  private final Lineup lineup;

  Insertion(Graph graph, Revision revision, Dice dice) {
    this.graph = graph;
    this.revision = revision;
    this.dice = dice;
    network = graph.network;
    lineup = new Lineup(graph);
  }

  /**
   * Puts back a job's operations from the first to the last, with their trips. False if one has no
   * place under the ceilings.
   */
  boolean putBack(int firstOperation, int lastOperation) {
    for (int task = lastOperation + 1; task >= firstOperation - 1; task--) {
      if (network.needsResource(task)) {
        prepare(task);
      }
    }
    for (int task = firstOperation - 1; task <= lastOperation + 1; task++) {
      if (network.needsResource(task) && !insert(task)) {
        return false;
      }
    }
    return true;
  }

  /** Gives the task a resource, a speed, and the latest end that its job alone allows. */
  private void prepare(int task) {
    if (!network.shop.isOperation[task]
        && (network.isMachine(graph.resource[task]) || dice.below(SWEEP.insertionSkip()) == 0)) {
      graph.resource[task] = network.machineCount + dice.below(network.shop.vehicleCount);
    }
    int resource = graph.resource[task];
    if (!graph.rates.topSpeeds && dice.below(SWEEP.insertionSkip()) == 0) {
      graph.level[task] = dice.below(network.top[resource] + 1);
    }
    graph.level[task] = graph.levelOn(resource, task);
    graph.work[task] = graph.rates.work(task, graph.rates.mode(resource, graph.level[task]));
    graph.jobArc[task] = graph.work[task] + network.travel[task];
    graph.time[task] = graph.endForJob(task);
  }

  private boolean insert(int task) {
    int resource = graph.resource[task];
    int awaited = earlierOfItsJob(task, resource);
    double latestStart = graph.latestEndForJob(task) - graph.work[task];
    lineup.on(resource);
    int after = graph.front(resource);
    for (int passed = 0;
        passed < SWEEP.farthestInserted() && lineup.end() <= latestStart;
        passed++) {
      if (awaited < 0
          && lineup.fits(task, after)
          && (!network.isTask(after) || dice.below(SWEEP.insertionSkip()) > 0)) {
        lineup.add(task);
        graph.lastEnd[task] = lineup.end();
        revision.put(task, after);
        return true;
      }
      if (!network.isTask(after)) {
        return false;
      }
      lineup.add(after);
      awaited = after == awaited ? -1 : awaited;
      after = graph.next[after];
    }
    return false;
  }

  /** The job's last unplaced task on the resource before this one, or -1. */
  private int earlierOfItsJob(int task, int resource) {
    for (int node = network.jobPrev[task]; !graph.placed[node]; node = network.jobPrev[node]) {
      if (graph.resource[node] == resource) {
        return node;
      }
    }
    return -1;
  }
}
