package ejsp.study.designs;

import ejsp.study.TextTable.Cell;
import ejsp.study.statistics.Sample;
import java.util.Locale;

/** Samples and p-values as the cells of a table. */
final class Figures {
  private Figures() {}

  /** The mean, and the standard deviation in brackets. */
  static Cell of(Sample sample, int decimals) {
    String deviation = sample.count() < 2 ? "" : " (" + fixed(sample.deviation(), decimals) + ")";
    return Cell.of(fixed(sample.mean(), decimals) + deviation);
  }

  /** The same with more decimals for smaller numbers, since a criterion may have any unit. */
  static Cell ofAnySize(Sample sample) {
    double size = Math.abs(sample.mean());
    return of(sample, size >= 100 ? 1 : size >= 1 ? 2 : 4);
  }

  static Cell pValue(double p) {
    return Cell.of(p < 0.0001 ? "<0.0001" : fixed(p, 4));
  }

  private static String fixed(double value, int decimals) {
    return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
