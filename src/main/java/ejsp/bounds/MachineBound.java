package ejsp.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A makespan bound from one machine: the work that no other machine can do, plus the time before
 * its first operation and after its last.
 */
final class MachineBound {
  static final Argument ARGUMENT = Argument.onMakespan("machine load");

  /** Matching operations to predecessors takes cubic time at worst. */
  static final int MOST_TO_MATCH = 200;

  private final Routes routes;
  private final int machine;
  private final int[] tied;

  private MachineBound(Routes routes, int machine) {
    this.routes = routes;
    this.machine = machine;
    tied = routes.tiedTo(machine);
  }

  static double of(Routes routes) {
    return IntStream.range(0, routes.shop.machineCount)
        .mapToDouble(machine -> new MachineBound(routes, machine).value())
        .max()
        .orElse(0);
  }

  private double value() {
    double bound = busiestSubset();
    return tied.length == 0 || routes.operations[machine].length > MOST_TO_MATCH
        ? bound
        : Math.max(bound, matchedSetups());
  }

  /** The highest head + load + tail of any subset, with each operation at its shortest setup. */
  private double busiestSubset() {
    int[] longestTailFirst =
        Arrays.stream(tied)
            .boxed()
            .sorted(Comparator.comparingDouble(task -> -routes.tail(task)))
            .mapToInt(task -> task)
            .toArray();
    double[] heads = Arrays.stream(longestTailFirst).mapToDouble(routes::head).toArray();
    double[] lengths = Arrays.stream(longestTailFirst).mapToDouble(routes::least).toArray();
    double[] tails = Arrays.stream(longestTailFirst).mapToDouble(routes::tail).toArray();
    double bound = 0;
    for (double head : Arrays.stream(heads).distinct().toArray()) {
      double end = head;
      for (int index = 0; index < heads.length; index++) {
        if (heads[index] >= head) {
          end += lengths[index];
          bound = Math.max(bound, end + tails[index]);
        }
      }
    }
    return bound;
  }

  /**
   * No two operations have the same predecessor, so the cheapest matching of operations to
   * predecessors bounds the setups. The last row and column stand for the machine's start and end.
   * An operation with a choice may run here and shorten a setup, or be matched to itself, which
   * means that it runs elsewhere.
   */
  private double matchedSetups() {
    int[] operations = routes.operations[machine];
    int count = operations.length;
    double[][] cost = new double[count + 1][count + 1];
    for (int to = 0; to < count; to++) {
      int task = operations[to];
      for (int from = 0; from < count; from++) {
        cost[from][to] = addedTime(operations[from], task);
      }
      cost[count][to] = routes.firstHead(task, machine) + addedTime(-1, task);
      cost[to][count] = routes.tail(task, machine);
    }
    cost[count][count] = Double.POSITIVE_INFINITY;
    return Arrays.stream(tied).mapToDouble(task -> routes.leastWork(task, machine)).sum()
        + Transportation.matching(cost).total();
  }

  /** What this predecessor adds to the machine's time, beyond the work of the tied operations. */
  private double addedTime(int before, int task) {
    if (!routes.mayPrecede(before, task)) {
      return before == task && routes.hasChoice(task) ? 0 : Double.POSITIVE_INFINITY;
    }
    return routes.setup(before, task, machine)
        + (routes.hasChoice(task) ? routes.leastWork(task, machine) : 0);
  }
}
