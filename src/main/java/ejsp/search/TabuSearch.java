package ejsp.search;

import ejsp.front.Front;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;

/**
 * Tabu search on the makespan of a shop without vehicles. There most moves of a sweep change
 * nothing, and it pays to look at the critical path alone.
 */
public final class TabuSearch {
  private static final int MOVES_PER_LOOK_AT_EFFORT = 16;

  private final Graph graph;
  private final CriticalPaths paths;
  private final TabuList tabu;
  private final BlockMoves moves;
  private final Decoder decoder;
  private double record = Double.POSITIVE_INFINITY;
  private long updates;

  public TabuSearch(Network network, Plan start, long seed) {
    Dice dice = new Dice(seed);
    graph = PlanGraphs.graphOf(start, network, Weighting.MAKESPAN);
    paths = new CriticalPaths(graph);
    tabu = new TabuList(graph, dice);
    moves = new BlockMoves(graph, paths, tabu, dice);
    decoder = new Decoder(network.shop);
  }

  /** Moves until the effort is used, and offers each new best plan to the front. */
  public void run(Effort effort, Front<Plan> front) {
    // A critical path has at most four moves per operation.
    long mostPerLook = MOVES_PER_LOOK_AT_EFFORT * (4L * graph.network.size + 2);
    while (effort.used(evaluations() + mostPerLook) < 1) {
      for (int left = MOVES_PER_LOOK_AT_EFFORT; left > 0; left--) {
        step(front);
      }
    }
  }

  /** Estimated moves, moves made and decodes so far. */
  public long evaluations() {
    return moves.estimates + updates;
  }

  private void step(Front<Plan> front) {
    updates++;
    moves.choose(record);
    if (moves.task >= 0) {
      tabu.remember(moves.task, moves.past, paths.precedes(moves.task, moves.past));
      paths.move(moves.task, moves.past);
    }
    if (graph.makespan() < record) {
      record = graph.makespan();
      Plan plan = PlanGraphs.planOf(graph);
      updates++;
      front.offer(decoder.evaluate(plan), () -> plan);
    }
  }
}
