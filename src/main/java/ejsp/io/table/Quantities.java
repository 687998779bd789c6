package ejsp.io.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads how many pieces each job has. */
final class Quantities {
  private static final Pattern COUNTED =
      Pattern.compile("(?i)(.*\\d) ?(pcs?|pce|pieces?|ea|each|units?|parts?|off|stk?|stück|x)\\.?");

  private Quantities() {}

  /** The quantity of each job that has one. Warns of jobs that lack one beside others. */
  static Map<String, Double> read(List<JobColumn> columns, Names jobs, Reading reading) {
    Map<String, Double> quantities =
        JobValues.of(columns, jobs, "quantity", reading, cell -> pieces(cell, reading));
    List<String> lacking = jobs.all().stream().filter(job -> !quantities.containsKey(job)).toList();
    if (!columns.isEmpty() && !lacking.isEmpty() && reading.faults().isEmpty()) {
      reading.note(
          columns.get(0).title(),
          "these have no quantity, so each is one piece: " + Spelling.some(lacking));
    }
    return quantities;
  }

  private static double pieces(SheetCell cell, Reading reading) {
    Matcher counted = COUNTED.matcher(Spelling.tidy(cell.text()));
    SheetCell number = counted.matches() ? cell.with(counted.group(1)) : cell;
    double pieces = reading.numbers().amount(number, "quantity");
    if (pieces == 0) {
      reading.noteOnce(
          cell,
          "a job with the quantity 0 is planned with its setups and trips; delete its row if it is done");
    }
    // Few quantities have three decimals, while many countries group thousands with a point.
    if (number.kind() == SheetCell.Kind.TEXT
        && number.text().matches("[1-9]\\d{0,2}\\.\\d{3}")
        && (number.text().endsWith("0") || !reading.additions().areConfirmed())) {
      throw cell.error(
          "%s is ambiguous; write %s for the whole number, or %s0 for the decimal"
              .formatted(cell.shown(), number.text().replace(".", ""), number.text()));
    }
    return pieces;
  }
}
