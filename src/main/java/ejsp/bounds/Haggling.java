package ejsp.bounds;

import ejsp.plan.CompiledShop;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A {@link Market} and the jobs that shop in it, each as if it were alone. */
final class Haggling {
  /** What the jobs pay together, and the most that the resources can earn. */
  record Takings(double paid, double earned) {}

  private static final int MOST_HOPS = 10_000;
  private static final int CELLS_PER_TASK = 6;
  private static final int CELLS_PER_PRICE = 3;
  private static final int FEWEST_CELLS = 60;
  private static final int MOST_CELLS = 1000;
  private static final double MOST_CELLS_OF_ALL_HOPS = 600_000;

  /** A proof rounds each task down by up to a cell, so its cells are this much finer. */
  private static final int FINER = 16;

  final Market market;

  private final CompiledShop shop;
  private final List<Journey> journeys;
  private final int stops;
  private final int cells;
  private final int hops;

  /** For a shop whose plans of interest end at about this time. */
  Haggling(Routes routes, double end, double fleetPrice) {
    shop = routes.shop;
    hops = hops(routes);
    double typical =
        Arrays.stream(routes.tasks)
            .mapToDouble(task -> Math.min(end, routes.least(task)))
            .average()
            .orElseThrow();
    double wanted =
        Math.min(
            CELLS_PER_TASK * (end - shop.now) / Math.max(typical, 1e-9),
            MOST_CELLS_OF_ALL_HOPS / hops);
    cells = (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, wanted));
    market = new Market(routes, end, cells / CELLS_PER_PRICE, fleetPrice);
    journeys =
        IntStream.range(0, shop.jobCount).mapToObj(job -> Journey.of(routes, market, job)).toList();
    stops = journeys.stream().mapToInt(Journey::stops).max().orElseThrow();
  }

  /** Whether the shop is small enough, and has time that can be cut into cells. */
  static boolean suits(Routes routes, double end, WorkLimit limit) {
    int hops = hops(routes);
    return hops <= MOST_HOPS
        && stepsOfAProof(hops, FEWEST_CELLS) < limit.stepsLeft()
        && end - routes.shop.now > 1e-6 * (1 + end);
  }

  /** About the steps of one tally on a strict grid. */
  double stepsOfAProof() {
    return stepsOfAProof(hops, cells);
  }

  private static double stepsOfAProof(int hops, int cells) {
    return 2.0 * hops * cells * FINER;
  }

  /** A grid for tuning the prices, which are spread over the time until this end. */
  Bookings loose(double end) {
    market.span(end);
    return new Bookings(market, shop.now, end, cells, stops, false);
  }

  /** The same for a proof. */
  Bookings strict(double end) {
    market.span(end);
    return new Bookings(market, shop.now, end, cells * FINER, stops, true);
  }

  /**
   * Lets each job take its cheapest way.
   *
   * @param completion by job, what it pays for the time at which it is complete
   */
  Takings tally(
      Bookings grid, double latest, IntFunction<DoubleUnaryOperator> completion, WorkLimit limit) {
    double paid = 0;
    for (Journey journey : journeys) {
      // No job pays less than 0, so one that there is no time for may be left out.
      paid +=
          limit.isSpent()
              ? 0
              : grid.cheapest(journey, latest, completion.apply(journey.job()), limit);
    }
    return new Takings(paid, market.total());
  }

  private static int hops(Routes routes) {
    long hops = 0;
    for (int task = 0; task < routes.shop.taskCount; task++) {
      hops +=
          routes.shop.isOperation[task]
              ? routes.shop.choices[task].length
              : (long) routes.ways.origins(task).length
                  * Math.max(1, routes.ways.targets(task).length);
    }
    return (int) Math.min(Integer.MAX_VALUE, hops);
  }
}
