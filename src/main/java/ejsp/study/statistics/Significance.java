package ejsp.study.statistics;

import java.util.List;

/**
 * The outcome of one of several tests that are corrected together.
 *
 * @param holm the p-value after Holm's correction
 * @param mark + or - for a significant difference of that sign, = for none, and empty without data
 */
public record Significance(double p, double holm, String mark) {
  public static final Significance UNTESTED = new Significance(Double.NaN, Double.NaN, "");

  private static final double LEVEL = 0.05;

  /**
   * Tests each sample of differences. One without data still counts in Holm's correction, which can
   * only make the others stricter.
   */
  public static List<Significance> of(List<Sample> differences) {
    List<Wilcoxon> tests = differences.stream().map(Wilcoxon::of).toList();
    double[] ascending = tests.stream().mapToDouble(Wilcoxon::p).sorted().toArray();
    return tests.stream().map(test -> corrected(test, ascending)).toList();
  }

  /** The fewest runs in which winning every run is significant, with this many tests. */
  public static int fewestRuns(int tests) {
    int runs = 1;
    while (tests * Math.scalb(2.0, -runs) > LEVEL) {
      runs++;
    }
    return runs;
  }

  private static Significance corrected(Wilcoxon test, double[] ascending) {
    if (Double.isNaN(test.p())) {
      return UNTESTED;
    }
    double holm = 0;
    for (int rank = 0; rank < ascending.length && ascending[rank] <= test.p(); rank++) {
      holm = Math.max(holm, Math.min(1, (ascending.length - rank) * ascending[rank]));
    }
    return new Significance(test.p(), holm, holm > LEVEL ? "=" : test.positive() ? "+" : "-");
  }
}
