package ejsp.study;

import java.util.List;

/**
 * One test of a family.
 *
 * @param holm the p-value after Holm's correction
 * @param mark + or - for a significant difference of that sign, = for none, and empty without data
 */
record Significance(double p, double holm, String mark) {
  static final Significance UNTESTED = new Significance(Double.NaN, Double.NaN, "");

  private static final double LEVEL = 0.05;

  /** A test without data stays in the family, which can only make the others stricter. */
  static List<Significance> of(List<Sample> differences) {
    List<Wilcoxon> tests = differences.stream().map(Wilcoxon::of).toList();
    double[] ascending = tests.stream().mapToDouble(Wilcoxon::p).sorted().toArray();
    return tests.stream().map(test -> corrected(test, ascending)).toList();
  }

  /** With fewer runs, even a clean sweep against this many others is not significant. */
  static int fewestRuns(int tests) {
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
