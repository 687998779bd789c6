package ejsp.bounds;

import java.util.Arrays;

/** The least time of the setups of the operations that only one machine can do. */
final class LeastSetups {
  private final Routes routes;
  private final int machine;
  private final int[] tied;

  LeastSetups(Routes routes, int machine) {
    this.routes = routes;
    this.machine = machine;
    tied = routes.tiedTo(machine);
  }

  /** With each operation after the one that suits it best. */
  double eachAlone() {
    return Arrays.stream(tied).mapToDouble(task -> routes.leastSetup(task, machine)).sum();
  }

  /** With no two after the same one. The last row is the machine's start. */
  double together() {
    int[] all = routes.operations[machine];
    if (all.length > MachineBound.MOST_TO_MATCH || tied.length == 0) {
      return eachAlone();
    }
    double[][] cost = new double[all.length + 1][all.length + 1];
    for (int from = 0; from <= all.length; from++) {
      int before = from < all.length ? all[from] : -1;
      for (int to = 0; to < tied.length; to++) {
        cost[from][to] =
            routes.mayPrecede(before, tied[to])
                ? routes.setup(before, tied[to], machine)
                : Double.POSITIVE_INFINITY;
      }
    }
    return Math.max(eachAlone(), Transportation.matching(cost).total());
  }
}
