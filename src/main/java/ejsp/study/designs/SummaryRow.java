package ejsp.study.designs;

import ejsp.report.Csv;
import ejsp.study.statistics.Sample;
import ejsp.study.statistics.Significance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code summary.csv}. Each value comes with its column's name, so the header always fits.
 */
final class SummaryRow {
  private final Map<String, @Nullable Object> cells = new LinkedHashMap<>();

  /** The rows must have the same columns. */
  static Csv csv(List<SummaryRow> rows) {
    Csv csv = new Csv(rows.get(0).cells.keySet().toArray(String[]::new));
    rows.forEach(row -> csv.row(row.cells.values().toArray()));
    return csv;
  }

  /** An empty text or NaN gives an empty cell. */
  SummaryRow put(String column, Object value) {
    boolean unknown = value.equals("") || (value instanceof Double number && number.isNaN());
    cells.put(column, unknown ? null : value);
    return this;
  }

  SummaryRow sample(String column, Sample sample) {
    return put(column + "Mean", sample.mean()).put(column + "Sd", sample.deviation());
  }

  /** The mark is a word, because a spreadsheet takes +, - and = for the start of a formula. */
  SummaryRow test(String column, Significance test) {
    String mark =
        Map.of("+", "better", "-", "worse", "=", "undecided").getOrDefault(test.mark(), "");
    return put(column + "P", test.p())
        .put(column + "HolmP", test.holm())
        .put(column + "FirstIs", mark);
  }

  SummaryRow measures(Runs runs, int shop, int entrant) {
    runs.measures()
        .forEach(measure -> sample(measure.column(), runs.sample(shop, entrant, measure::of)));
    return this;
  }
}
