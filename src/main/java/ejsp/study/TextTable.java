package ejsp.study;

import java.util.List;
import java.util.Locale;

/**
 * A table of text, for the terminal, the page and LaTeX alike.
 *
 * @param nameColumns how many columns at the left hold names; the others hold numbers
 */
public record TextTable(
    String caption, List<String> header, int nameColumns, List<List<Cell>> rows) {
  /** A cell, which may stand out as the best of its kind. */
  public record Cell(String text, boolean best) {
    static Cell of(Object text) {
      return new Cell(text.toString(), false);
    }

    /** The mean, and the deviation in brackets. */
    static Cell of(Sample sample, int decimals) {
      String deviation = sample.count() < 2 ? "" : " (" + fixed(sample.deviation(), decimals) + ")";
      return of(fixed(sample.mean(), decimals) + deviation);
    }

    /** For an objective, whose size depends on the shop's units. */
    static Cell ofAnySize(Sample sample) {
      return of(sample, sample.mean() >= 100 ? 1 : sample.mean() >= 1 ? 2 : 4);
    }

    static Cell ofP(double p) {
      return of(p < 0.0001 ? "<0.0001" : fixed(p, 4));
    }

    Cell marked(String mark) {
      return new Cell((text + " " + mark).strip(), best);
    }

    Cell bestIf(boolean isBest) {
      return new Cell(text, isBest);
    }

    private static String fixed(double value, int decimals) {
      return Double.isNaN(value) ? "n/a" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }
  }
}
