package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * Moves a later task of a resource to the front of its queue: the first whose job can be there in
 * time.
 */
final class Advance {

  private final Graph graph;
  private final Draft draft;
  private final Urgency urgency;
  private final Lineup lineup;

  Advance(Graph graph, Draft draft, Urgency urgency) {
    this.urgency = urgency;
    this.graph = graph;
    this.draft = draft;
    lineup = new Lineup(graph);
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  boolean attempt(int resource, double allowance) {
    Network network = graph.network;
    int first = graph.front(resource);
    double latestEnd = graph.latestEndForJob(first) - graph.work[first];
    double free = graph.time[graph.last[resource]];
    // The second task is left to Postpone, which makes the same swap.
    int task = graph.next[graph.next[first]];
    for (int passed = 2; passed <= SWEEP.farthestAdvanced() && network.isTask(task); passed++) {
      // Without its preparation, this is a quick test that most tasks fail.
      double ready = graph.lastEnd[network.jobPrev[task]];
      if (network.timing.end(resource, ready, free, 0, graph.work[task]) <= latestEnd
          && lineup.on(resource).add(task)
          && lineup.add(first, passed)
          && lineup.resume(graph.next[task])) {
        return draft.tryOut(lineup, allowance - charge(task, first));
      }
      task = graph.next[task];
    }
    return false;
  }

  private double charge(int task, int first) {
    double charge = 0;
    for (int passed = first; passed != task; passed = graph.next[passed]) {
      charge += urgency.ofOvertaking(task, passed);
    }
    return charge;
  }
}
