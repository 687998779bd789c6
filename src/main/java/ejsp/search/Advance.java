package ejsp.search;

/** Moves a later task of a resource to the front, trying each whose job can be there in time. */
final class Advance {
  private static final int FARTHEST = 6;

  private final Graph graph;
  private final Draft draft;
  private final Lineup lineup;

  Advance(Graph graph, Draft draft) {
    this.graph = graph;
    this.draft = draft;
    lineup = new Lineup(graph);
  }

  /** Makes the move if it meets the deadlines and its cost is within the allowance. */
  boolean attempt(int resource, double allowance) {
    Network network = graph.network;
    int first = graph.front(resource);
    double latestEnd = graph.dueForJob(first) - graph.work[first];
    double free = graph.time[graph.last[resource]];
    // The second task is left to Postpone, which makes the same swap.
    int task = graph.next[graph.next[first]];
    for (int passed = 2; passed <= FARTHEST && network.isTask(task); passed++) {
      if (Math.max(free, graph.lastEnd[network.jobPrev[task]]) + graph.work[task] <= latestEnd
          && lineup.on(resource).add(task)
          && lineup.add(first, passed)
          && lineup.resume(graph.next[task])) {
        return draft.tryOut(lineup, allowance);
      }
      task = graph.next[task];
    }
    return false;
  }
}
