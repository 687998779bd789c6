package ejsp.bounds;

import java.util.Arrays;
import java.util.Comparator;

/** The load of one machine, with the time before its first operation and after its last. */
final class MachineBound {
  /** Matching operations to predecessors takes cubic time at worst. */
  private static final int MOST_TO_MATCH = 200;

  private MachineBound() {}

  static double of(Routes routes, int[] operations) {
    double bound = busiestSubset(routes, operations);
    return operations.length == 0 || operations.length > MOST_TO_MATCH
        ? bound
        : Math.max(bound, matchedSetups(routes, operations));
  }

  /** The highest head + load + tail of any subset, with each operation at its shortest setup. */
  private static double busiestSubset(Routes routes, int[] operations) {
    int[] longestTailFirst =
        Arrays.stream(operations)
            .boxed()
            .sorted(Comparator.comparingDouble(task -> -routes.tail(task)))
            .mapToInt(task -> task)
            .toArray();
    double bound = 0;
    for (double head : Arrays.stream(operations).mapToDouble(routes::head).distinct().toArray()) {
      double end = head;
      for (int task : longestTailFirst) {
        if (routes.head(task) >= head) {
          end += routes.least(task);
          bound = Math.max(bound, end + routes.tail(task));
        }
      }
    }
    return bound;
  }

  /** Each operation has a predecessor of its own. The last row and column are the start and end. */
  private static double matchedSetups(Routes routes, int[] operations) {
    int count = operations.length;
    double[][] cost = new double[count + 1][count + 1];
    for (int to = 0; to < count; to++) {
      int task = operations[to];
      for (int from = 0; from < count; from++) {
        cost[from][to] =
            routes.mayPrecede(operations[from], task)
                ? routes.setup(operations[from], task)
                : Double.POSITIVE_INFINITY;
      }
      cost[count][to] = routes.head(task) + routes.setup(-1, task);
      cost[to][count] = routes.tail(task);
    }
    cost[count][count] = Double.POSITIVE_INFINITY;
    int[] ones = new int[count + 1];
    Arrays.fill(ones, 1);
    return Arrays.stream(operations).mapToDouble(routes::leastWork).sum()
        + Transportation.leastCost(ones, ones, cost);
  }
}
