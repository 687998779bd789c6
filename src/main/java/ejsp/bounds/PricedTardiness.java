package ejsp.bounds;

import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import java.util.List;

/**
 * A tardiness bound from prices on the time of machines and vehicles. Each job weighs its lateness
 * against the rents, and takes its cheapest way. In a schedule the rents are at most what the
 * resources can earn, so the rest of what the jobs pay is tardiness that none avoids.
 */
final class PricedTardiness implements Deepening {
  static final Argument ARGUMENT = Argument.onTardiness("priced time");

  private static final int FIRST_ROUNDS = 60;
  private static final double LARGEST_SIZE = 256;
  private static final double FIRST_STEP = 1;
  private static final double LAST_STEP = 0.02;

  /** The share of all that is paid and earned that rounding may be. */
  private static final double NOISE = 1e-9;

  private final Routes routes;
  private final Haggling haggling;
  private final double end;
  private final double ceiling;
  private boolean exhausted;

  private PricedTardiness(Routes routes, Objectives best) {
    this.routes = routes;
    end = best.makespan();
    ceiling = best.get(Criteria.TARDINESS);
    haggling = new Haggling(routes, end, 0);
  }

  static List<Deepening> of(Routes routes, Objectives best, WorkLimit limit) {
    return Haggling.suits(routes, best.makespan(), limit)
        ? List.of(new PricedTardiness(routes, best))
        : List.of();
  }

  @Override
  public double attempt(double known, double size, WorkLimit limit) {
    double reserve = haggling.stepsOfAProof();
    exhausted = size >= LARGEST_SIZE || limit.stepsLeft() < reserve;
    if (limit.stepsLeft() < reserve) {
      return 0;
    }
    Bookings grid = haggling.loose(end);
    Market market = haggling.market;
    List<double[]> kept = market.prices();
    double best = Double.NEGATIVE_INFINITY;
    double rounds = FIRST_ROUNDS * size;
    for (int round = 0;
        round < rounds && limit.stepsLeft() > reserve && !limit.isSpent();
        round++) {
      double bound = bound(grid, limit);
      if (bound > best) {
        best = bound;
        kept = market.prices();
      }
      double step = FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, round / rounds);
      market.adjust(1, step * Math.max(ceiling - best, ceiling / 50));
    }
    market.restore(kept);
    return bound(haggling.strict(end), limit);
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }

  private double bound(Bookings grid, WorkLimit limit) {
    Haggling.Takings tally =
        haggling.tally(
            grid,
            Double.POSITIVE_INFINITY,
            job ->
                time ->
                    JobsAlone.safeTardiness(routes, job, Math.max(time, routes.earliestEnd(job))),
            limit);
    return tally.paid() - tally.earned() - NOISE * (tally.paid() + tally.earned());
  }
}
