package ejsp.validation;

import ejsp.report.Csv;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with a title and a note. A cell is a number or text; an empty one is empty text. */
public record TitledTable(String title, String note, List<String> header, List<List<Object>> rows) {
  private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>|&~$#!]");

  /**
   * A cell for each of the criteria. It is empty where the point is null or lacks the criterion.
   */
  static List<Object> cells(@Nullable Objectives point, List<Criterion> criteria) {
    return criteria.stream()
        .<Object>map(
            each -> point != null && point.criteria().contains(each) ? point.get(each) : "")
        .toList();
  }

  /** The header and the rows as people read them. */
  public List<List<String>> lines() {
    return Stream.concat(
            Stream.of(header),
            rows.stream().map(row -> row.stream().map(TitledTable::shown).toList()))
        .toList();
  }

  public String markdown() {
    List<String> lines = new ArrayList<>();
    for (List<String> cells : lines()) {
      lines.add(
          cells.stream().map(TitledTable::escaped).collect(Collectors.joining(" | ", "| ", " |")));
    }
    lines.add(1, "|" + "---|".repeat(header.size()));
    return "# " + title + "\n\n" + note + "\n\n" + String.join("\n", lines) + "\n";
  }

  /** The table as CSV, with all digits of each number. */
  public String csv() {
    Csv csv = new Csv(header.toArray(String[]::new));
    rows.forEach(row -> csv.row(row.stream().map(cell -> cell.equals("") ? null : cell).toArray()));
    return csv.text();
  }

  /** Two decimals, but a tiny difference must not look like none. */
  private static String shown(Object cell) {
    if (cell instanceof Double number) {
      return String.format(
          Locale.ROOT, number != 0 && Math.abs(number) < 0.005 ? "%.0e" : "%.2f", number);
    }
    return cell.toString();
  }

  private static String escaped(String text) {
    return MARKUP.matcher(text.replaceAll("\\p{Cc}|\\R", " ")).replaceAll("\\\\$0");
  }
}
