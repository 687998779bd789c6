package ejsp.search.sweep;

import static ejsp.search.sweep.SweepTuning.SWEEP;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;

/**
 * Moves a resource's next task behind some others, trying each place until it would end too late
 * for its job.
 */
final class Postpone {

  private final Graph graph;
  private final Draft draft;
  private final Dice dice;
  private final Urgency urgency;
  private final Lineup lineup;

  Postpone(Graph graph, Draft draft, Dice dice, Urgency urgency) {
    this.urgency = urgency;
    this.graph = graph;
    this.draft = draft;
    this.dice = dice;
    lineup = new Lineup(graph);
  }

  /** Makes the move if it meets the ceilings and its cost is within the allowance. */
  boolean attempt(int resource, double allowance) {
    int task = graph.front(resource);
    double latestStart = graph.latestEndForJob(task) - graph.work[task];
    lineup.on(resource);
    int passed = graph.next[task];
    double left = allowance;
    for (int count = 1;
        count <= SWEEP.farthestPostponed() && lineup.add(passed) && lineup.end() <= latestStart;
        count++) {
      int after = graph.next[passed];
      left -= urgency.ofOvertaking(passed, task);

      if (lineup.fits(task, after) && dice.below(SWEEP.postponeSkip()) > 0) {
        return lineup.add(task) && lineup.resume(after) && draft.tryOut(lineup, left);
      }
      passed = after;
    }
    return false;
  }
}
