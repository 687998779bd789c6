package ejsp.study.statistics;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Wilcoxon's signed-rank test, two-sided. Pairs without a difference are dropped, and ties share
 * their mean rank. The p-value is exact, also with ties: there the libraries change to a normal
 * approximation, which finds five equal differences significant, and C-metrics tie all the time.
 *
 * @param p NaN without a pair
 * @param positive whether the positive differences have the larger sum of ranks
 */
record Wilcoxon(double p, boolean positive) {
  /** Differences of indicators that agree to ten decimals are ties. */
  private static final double PRECISION = 1e10;

  static Wilcoxon of(Sample differences) {
    long[] values =
        differences
            .present()
            .mapToLong(value -> Math.round(value * PRECISION))
            .filter(value -> value != 0)
            .toArray();
    int[] ranks = Arrays.stream(values).mapToInt(value -> doubledRank(value, values)).toArray();
    int above =
        IntStream.range(0, ranks.length).filter(i -> values[i] > 0).map(i -> ranks[i]).sum();
    int below = Arrays.stream(ranks).sum() - above;
    double p = Math.min(1, 2 * chanceOfAtMost(Math.min(above, below), ranks));
    return new Wilcoxon(differences.count() == 0 ? Double.NaN : p, above > below);
  }

  /** Twice the value's rank by size, so that the mean rank of a tie is a whole number. */
  private static int doubledRank(long value, long[] all) {
    long smaller = Arrays.stream(all).filter(other -> Math.abs(other) < Math.abs(value)).count();
    long equal = Arrays.stream(all).filter(other -> Math.abs(other) == Math.abs(value)).count();
    return (int) (2 * smaller + equal + 1);
  }

  /** The chance that the ranks which a fair coin picks add up to no more than the limit. */
  private static double chanceOfAtMost(int limit, int[] ranks) {
    double[] chance = new double[limit + 1];
    chance[0] = 1;
    for (int rank : ranks) {
      for (int sum = limit; sum >= 0; sum--) {
        chance[sum] = (chance[sum] + (sum >= rank ? chance[sum - rank] : 0)) / 2;
      }
    }
    return Arrays.stream(chance).sum();
  }
}
