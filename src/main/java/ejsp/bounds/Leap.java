package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Times;
import ejsp.shop.ShopRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A gap in a shop's times, so wide that one time above it is longer than any plan made of the times
 * below it. People type such a time, 1e9 for example, to say "never". A plan's makespan therefore
 * tells whether the plan uses one.
 *
 * @param below the longest time below the leap
 * @param ordinary the latest end of a plan that has no time above the leap
 * @param huge the shortest time above the leap, at top speed; more than {@code ordinary}
 */
public record Leap(double below, double ordinary, double huge) {
  /**
   * Shorter times and narrower gaps do not trouble the solvers, and are probably meant as typed.
   */
  private static final double LEAST_HUGE = 10_000;

  private static final double LEAST_RATIO = 100;

  /** Times are grouped by binary exponent, as no leap lies within a group. That saves sorting. */
  private static final int EXPONENTS = Double.MAX_EXPONENT - Double.MIN_EXPONENT + 2;

  /**
   * All of a shop's leaps, the lowest first. Most shops have none. Neither has one with closed
   * time, where a makespan is no sum of its times.
   */
  public static List<Leap> allIn(CompiledShop shop) {
    if (!Method.HUGE_TIMES.takes(shop, List.of())) {
      return List.of();
    }
    double[] shortest = new double[EXPONENTS];
    double[] longest = new double[EXPONENTS];
    Arrays.fill(shortest, Double.POSITIVE_INFINITY);
    Times.forEach(
        shop,
        (amount, speeds) -> {
          double time = amount / speeds[speeds.length - 1];
          int exponent = Math.getExponent(time) - Double.MIN_EXPONENT + 1;
          shortest[exponent] = Math.min(shortest[exponent], time);
          longest[exponent] = Math.max(longest[exponent], amount / speeds[0]);
        });
    return between(shortest, longest, mostTimesInARow(shop));
  }

  /** The lowest leap that each job, alone in the shop, can stay below. */
  public static Optional<Leap> toNever(Routes routes) {
    double longestJob =
        IntStream.range(0, routes.shop.jobCount).mapToDouble(routes::earliestEnd).max().orElse(0);
    return allIn(routes.shop).stream().filter(leap -> !leap.isPassedBy(longestJob)).findFirst();
  }

  /** Whether a time is a huge one, or a makespan is that of a plan which has one. */
  public boolean isPassedBy(double time) {
    return time > ordinary;
  }

  /** The shop with no huge time longer than the given one. */
  public CompiledShop cap(CompiledShop shop, double longest) {
    return Times.changed(shop, time -> isPassedBy(time) ? Math.min(time, longest) : time);
  }

  private static List<Leap> between(double[] shortest, double[] longest, int inARow) {
    List<Leap> leaps = new ArrayList<>();
    double below = 0;
    for (int exponent = 0; exponent < EXPONENTS; exponent++) {
      double time = shortest[exponent];
      double least = Math.max(LEAST_HUGE, Math.max(LEAST_RATIO, inARow + 1) * below);
      if (below > 0 && Double.isFinite(time) && time >= least) {
        leaps.add(new Leap(below, inARow * below, time));
      }
      below = Math.max(below, longest[exponent]);
    }
    return leaps;
  }

  /**
   * The most times that add up to a makespan: a release, two for each task, and one for rounding. A
   * lag makes three for a task, and loading four.
   */
  private static int mostTimesInARow(CompiledShop shop) {
    int each =
        shop.rules.contains(ShopRule.HANDLING) ? 4 : shop.rules.contains(ShopRule.LAGS) ? 3 : 2;
    return 2 + each * (shop.vehicleCount > 0 ? shop.taskCount : shop.operationCount);
  }
}
