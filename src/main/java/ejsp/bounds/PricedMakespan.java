package ejsp.bounds;

import ejsp.schedule.Objectives;
import java.util.List;

/**
 * A makespan bound from prices on the time of machines and vehicles. If the jobs cannot all be
 * complete by some time without paying more than the resources can earn until then, no schedule
 * ends by then. It sees what sums of loads miss: the empty legs while the shop fills and empties,
 * and the time at both ends in which little can move.
 */
final class PricedMakespan implements Deepening {
  static final Argument ARGUMENT = Argument.onMakespan("priced time");

  private static final double LEAST_LOAD = 0.45;
  private static final int FIRST_ROUNDS = 40;
  private static final int ROUNDS_PER_GUESS = 10;
  private static final double LARGEST_SIZE = 64;
  private static final double FIRST_STEP = 0.1;
  private static final double LAST_STEP = 0.008;
  private static final int PROOFS = 2;

  /** Far above what rounding adds to the share that the jobs pay. */
  private static final double MARGIN = 1e-6;

  /** The next try lies this share below where the jobs are expected to break even. */
  private static final double CAUTION = 5e-4;

  /** After a proof that failed, the next should not fail too. */
  private static final double OVERSHOOT = 1.5;

  private static final double NUDGE = 0.01;
  private static final double LEAST_LEVERAGE = 0.005;
  private static final double MOST_LEVERAGE = 0.7;
  private static final double MOST_SHARE = 100;

  private final Haggling haggling;
  private final double now;
  private final double ceiling;
  private final double floor;
  private double guess;

  /** By what share the end has to move for the jobs' share to move by 1. */
  private double leverage = MOST_LEVERAGE;

  private boolean exhausted;

  private PricedMakespan(Routes routes, double ceiling) {
    this.ceiling = ceiling;
    now = routes.shop.now;
    floor = Math.max(LongestJob.of(routes), now + (ceiling - now) / 100);
    haggling = new Haggling(routes, ceiling, 1);
  }

  /** Where the fleet has time to spare, the bounds from the machines know more. */
  static List<Deepening> of(Routes routes, Objectives best, WorkLimit limit) {
    return OpenLoad.shareOfFleet(routes, best.makespan()) < LEAST_LOAD
        ? List.of()
        : atAnyLoad(routes, best, limit);
  }

  static List<Deepening> atAnyLoad(Routes routes, Objectives best, WorkLimit limit) {
    return Haggling.suits(routes, best.makespan(), limit)
        ? List.of(new PricedMakespan(routes, best.makespan()))
        : List.of();
  }

  @Override
  public double attempt(double known, double size, WorkLimit limit) {
    double reserve = PROOFS * haggling.stepsOfAProof();
    exhausted = size >= LARGEST_SIZE || limit.stepsLeft() < reserve;
    if (limit.stepsLeft() < reserve) {
      return now;
    }
    guess = within(guess == 0 ? known : guess);
    double rounds = FIRST_ROUNDS * size;
    for (int round = 0;
        round < rounds && limit.stepsLeft() > reserve && !limit.isSpent();
        round += ROUNDS_PER_GUESS) {
      double share = tune(FIRST_STEP * Math.pow(LAST_STEP / FIRST_STEP, round / rounds), limit);
      measureLeverage(share, limit);
      guess = moved(guess, Math.pow(share, leverage));
    }
    return prove(limit);
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }

  /** Returns the highest share of the earnings that the jobs paid, and keeps those prices. */
  private double tune(double step, WorkLimit limit) {
    Bookings grid = haggling.loose(guess);
    Market market = haggling.market;
    double best = 0;
    List<double[]> kept = market.prices();
    for (int round = 0; round < ROUNDS_PER_GUESS; round++) {
      double share = share(grid, guess, limit);
      if (share > best) {
        best = share;
        kept = market.prices();
      }
      market.adjust(share, step * Math.max(market.total(), guess - now));
    }
    market.restore(kept);
    return best;
  }

  /** Where jobs have little slack, a little more time lowers what they pay by much. */
  private void measureLeverage(double share, WorkLimit limit) {
    double later = now + (guess - now) * (1 + NUDGE);
    double laterShare = share(haggling.loose(later), later, limit);
    haggling.market.adjust(laterShare, 0);
    double fall = Math.log(share / laterShare);
    leverage =
        fall > NUDGE / MOST_LEVERAGE ? Math.max(LEAST_LEVERAGE, NUDGE / fall) : MOST_LEVERAGE;
  }

  private double prove(WorkLimit limit) {
    double proven = now;
    double end = guess;
    for (int proof = 0; proof < PROOFS; proof++) {
      double share = share(haggling.strict(end), end, limit);
      proven = share > 1 + MARGIN ? Math.max(proven, end) : proven;
      end = moved(end, Math.pow(share, (share > 1 ? 1 : OVERSHOOT) * leverage) * (1 - CAUTION));
    }
    return proven;
  }

  private double share(Bookings grid, double end, WorkLimit limit) {
    Haggling.Takings tally = haggling.tally(grid, end, job -> time -> 0, limit);
    return tally.earned() > 0 ? Math.min(MOST_SHARE, tally.paid() / tally.earned()) : 0;
  }

  private double moved(double end, double factor) {
    return within(now + (end - now) * factor);
  }

  private double within(double end) {
    return Math.min(ceiling, Math.max(floor, end));
  }
}
