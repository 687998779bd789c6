package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * All ways through the shop that one job has. A stop is a place at which it may lie between two
 * tasks. Stop 0 is its start, and the last one its completion.
 *
 * @param hops those into a stop come before those out of it
 */
record Journey(int job, List<Hop> hops, int stops) {
  /**
   * An operation on one of its machines, or a transport along one of its legs.
   *
   * @param clock the {@link Market}'s clock on which the length counts
   * @param head the earliest start
   * @param rest the least time from the start until the job is complete
   */
  record Hop(
      int from,
      int to,
      int clock,
      double length,
      double lag,
      double head,
      double rest,
      List<Market.Use> uses) {}

  static Journey of(Routes routes, Market market, int job) {
    CompiledShop shop = routes.shop;
    List<Hop> hops = new ArrayList<>();
    int first = 0;
    for (int task = shop.firstTask[job]; task <= shop.lastTask(job); task++) {
      first =
          shop.isOperation[task]
              ? addOperation(routes, market, task, first, hops)
              : addTransport(routes, market, task, first, hops);
    }
    return new Journey(job, hops, first + 1);
  }

  /** Takes the number of the first stop before the task, and returns that of the first after. */
  private static int addOperation(
      Routes routes, Market market, int task, int first, List<Hop> hops) {
    CompiledShop shop = routes.shop;
    int[] places = routes.ways.targets(task - 1);
    for (int machine : shop.choices[task]) {
      int from = first + Arrays.binarySearch(places, shop.location[machine]);
      double ahead = routes.ahead(task, machine);
      double length = routes.least(task, machine) - ahead;
      hops.add(
          new Hop(
              from,
              from + places.length,
              machine,
              length,
              shop.lag[task],
              routes.head(task, machine) + ahead,
              length + routes.tail(task, machine),
              List.of(market.usesOf(task, machine))));
    }
    return first + places.length;
  }

  private static int addTransport(
      Routes routes, Market market, int task, int first, List<Hop> hops) {
    int[] origins = routes.ways.origins(task);
    int[] targets = routes.ways.targets(task);
    for (int from = 0; from < origins.length; from++) {
      // Without a sink the job is complete wherever it lies.
      for (int to = 0; to < Math.max(1, targets.length); to++) {
        Ways.LoadedLeg leg =
            new Ways.LoadedLeg(origins[from], targets.length == 0 ? origins[from] : targets[to]);
        hops.add(
            new Hop(
                first + from,
                first + origins.length + to,
                routes.shop.machineCount,
                routes.least(leg),
                0,
                routes.head(task),
                routes.least(leg) + routes.tail(task),
                List.of(market.usesOf(leg))));
      }
    }
    return first + origins.length;
  }
}
