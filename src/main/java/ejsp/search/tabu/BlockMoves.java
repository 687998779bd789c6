package ejsp.search.tabu;

import ejsp.search.Dice;
import ejsp.search.graph.Graph;
import ejsp.search.graph.Network;

/**
 * Finds the best move on a critical path that is not tabu. A block is a run of that path on one
 * machine; a move takes an operation to either end of its block, or an end into the block (the
 * neighbourhood N7 of Zhang et al. 2007), and is estimated as by Balas and Vazacopoulos (1998).
 */
final class BlockMoves {
  private final Graph graph;
  private final Network network;
  private final CriticalPaths paths;
  private final TabuList tabu;
  private final Dice dice;

  /** The block at hand, last operation first. */
  private final int[] block;

  private final int[] lineup;
  private final double[] ends;
  private double record;
  private double lowest;
  private int ties;

  /** The chosen move: this task goes past that one. -1 if there is none. */
  int task;

  int past;
  long estimates;

  BlockMoves(Graph graph, CriticalPaths paths, TabuList tabu, Dice dice) {
    this.graph = graph;
    this.paths = paths;
    this.tabu = tabu;
    this.dice = dice;
    network = graph.network;
    block = new int[network.size];
    lineup = new int[network.size];
    ends = new double[network.size];
  }

  /**
   * Sets {@link #task} and {@link #past}. A tabu move is allowed if it promises to beat the record.
   * If all moves are tabu, one is taken at random.
   */
  void choose(double recordMakespan) {
    record = recordMakespan;
    lowest = Double.POSITIVE_INFINITY;
    ties = 0;
    task = -1;
    int length = 0;
    for (int node = graph.lastToFinish(); network.isTask(node); ) {
      block[length++] = node;
      double byJob = paths.head[network.jobPrev[node]] + graph.jobArc[node];
      double byMachine = paths.head[graph.prev[node]] + graph.resourceArc[node];
      if (network.isTask(graph.prev[node])
          && (byMachine > byJob || (byMachine == byJob && dice.below(2) == 0))) {
        node = graph.prev[node];
      } else {
        considerBlock(length - 1);
        length = 0;
        node = network.jobPrev[node];
      }
    }
  }

  private void considerBlock(int first) {
    for (int index = first; index > 0; index--) {
      consider(index, 0);
      if (index > 1) {
        consider(0, index);
      }
      if (index < first) {
        consider(index, first);
      }
      if (index < first - 1) {
        consider(first, index);
      }
    }
  }

  private void consider(int from, int to) {
    int moved = block[from];
    int target = block[to];
    if (from > to
        ? mayLeadTo(network.jobNext[moved], target)
        : mayFollow(network.jobPrev[moved], target)) {
      return;
    }
    double estimate = estimate(from, to);
    double rank =
        estimate < record || !tabu.forbids(moved, target, from > to)
            ? estimate
            : Double.POSITIVE_INFINITY;
    if (rank < lowest) {
      lowest = rank;
      ties = 0;
    }
    if (rank == lowest && dice.below(++ties) == 0) {
      task = moved;
      past = target;
    }
  }

  /** Whether a path may run from the node to the other, so that the move could close a cycle. */
  private boolean mayLeadTo(int node, int other) {
    return network.isTask(node) && paths.tail[node] >= graph.work[other] + paths.tail[other];
  }

  /** Whether a path may run from the other to the node. */
  private boolean mayFollow(int node, int other) {
    return network.isTask(node) && paths.head[node] - graph.work[node] >= paths.head[other];
  }

  /** The longest path through the operations that change places. */
  private double estimate(int from, int to) {
    estimates++;
    int count = lineUp(from, to);
    int machine = graph.resource[block[0]];
    int before = graph.prev[block[Math.max(from, to)]];
    double end = paths.head[before];
    for (int index = 0; index < count; index++) {
      int node = lineup[index];
      end =
          network.timing.operationEnd(
              machine,
              paths.head[network.jobPrev[node]] + network.travel[node],
              end,
              network.gap(machine, before, node),
              graph.work[node]);
      ends[index] = end;
      before = node;
    }
    int after = graph.next[block[Math.min(from, to)]];
    double longest =
        end + network.gap(machine, before, after) + graph.work[after] + paths.tail[after];
    for (int index = 0; index < count; index++) {
      longest = Math.max(longest, ends[index] + paths.jobTail(lineup[index]));
    }
    return longest;
  }

  private int lineUp(int from, int to) {
    int count = 0;
    if (from < to) {
      lineup[count++] = block[from];
    }
    for (int index = Math.max(from, to); index >= Math.min(from, to); index--) {
      if (index != from) {
        lineup[count++] = block[index];
      }
    }
    if (from > to) {
      lineup[count++] = block[from];
    }
    return count;
  }
}
