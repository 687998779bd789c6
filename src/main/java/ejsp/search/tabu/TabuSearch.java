package ejsp.search.tabu;

import static ejsp.search.SearchTuning.SEARCH;

import ejsp.front.Front;
import ejsp.plan.Decoder;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.search.Audit;
import ejsp.search.Dice;
import ejsp.search.Effort;
import ejsp.search.Weighting;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;
import ejsp.search.graph.PlanGraphs;

/**
 * Tabu search on the makespan of a shop without vehicles. There most moves of a sweep change
 * nothing, and it pays to look at the critical path alone.
 */
public final class TabuSearch {

  private final Graph graph;
  private final CriticalPaths paths;
  private final TabuList tabu;
  private final BlockMoves moves;
  private final Decoder decoder;
  private double record = Double.POSITIVE_INFINITY;
  private long updates;

  public TabuSearch(Network network, Plan start, long seed) {
    Method.TABU_SEARCH.require(network.shop, Weighting.MAKESPAN.criteria());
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
    long mostPerLook = SEARCH.tabuMovesPerLook() * (4L * graph.network.size + 2);
    while (effort.used(evaluations() + mostPerLook) < 1) {
      for (int left = SEARCH.tabuMovesPerLook(); left > 0; left--) {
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
      assert isConfirmed();
    }
    if (graph.makespan() < record) {
      record = graph.makespan();
      Plan plan = PlanGraphs.planOf(graph);
      updates++;
      front.offer(decoder.evaluate(plan), () -> plan);
    }
  }

  /** A move is chosen by an estimate, so what is held to account is the makespan after it. */
  private boolean isConfirmed() {
    double decoded = decoder.evaluate(PlanGraphs.planOf(graph)).makespan();
    return Audit.requireSame("the makespan", graph.makespan(), decoded, decoded);
  }
}
