package ejsp.search;

/**
 * Moves a resource's next task behind some others, trying each place until its job would be late.
 */
final class Postpone {
  private static final int FARTHEST = 12;

  /** One place in so many is passed by, which lets the farther ones have their turn. */
  private static final int SKIP = 3;

  private final Graph graph;
  private final Draft draft;
  private final Dice dice;
  private final Lineup lineup;

  Postpone(Graph graph, Draft draft, Dice dice) {
    this.graph = graph;
    this.draft = draft;
    this.dice = dice;
    lineup = new Lineup(graph);
  }

  /** Makes the move if it meets the deadlines and its cost is within the allowance. */
  boolean attempt(int resource, double allowance) {
    int task = graph.front(resource);
    double latestStart = graph.dueForJob(task) - graph.work[task];
    lineup.on(resource);
    int passed = graph.next[task];
    for (int count = 1;
        count <= FARTHEST && lineup.add(passed) && lineup.end() <= latestStart;
        count++) {
      int after = graph.next[passed];

      if (lineup.fits(task, after) && dice.below(SKIP) > 0) {
        return lineup.add(task) && lineup.resume(after) && draft.tryOut(lineup, allowance);
      }
      passed = after;
    }
    return false;
  }
}
