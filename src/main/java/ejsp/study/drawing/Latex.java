package ejsp.study.drawing;

import ejsp.study.TextTable;
import java.util.List;
import java.util.stream.Collectors;

/** {@code table.tex}: a study's tables, for {@code \input}. */
public final class Latex {
  private Latex() {}

  public static String of(List<TextTable> tables, String settings, List<String> notes) {
    return "% Needs \\usepackage{booktabs,longtable}.\n"
        + tables.stream().map(Latex::table).collect(Collectors.joining("\n"))
        + "\n\\noindent{\\footnotesize "
        + escape((settings + " " + String.join(" ", notes)).strip())
        + "\\par}\n";
  }

  private static String escape(String text) {
    return text.codePoints().mapToObj(Latex::escape).collect(Collectors.joining());
  }

  private static String table(TextTable table) {
    String columns =
        "l".repeat(table.nameColumns()) + "r".repeat(table.header().size() - table.nameColumns());
    String header =
        "\\toprule\n"
            + row(table.header().stream().map(TextTable.Cell::of).toList())
            + "\\midrule\n";
    return "{\\footnotesize\\setlength{\\tabcolsep}{4pt}\n\\begin{longtable}{"
        + columns
        + "}\n"
        + ("\\caption{" + escape(table.caption()) + "} \\\\\n")
        + (header + "\\endfirsthead\n" + header + "\\endhead\n")
        + table.rows().stream().map(Latex::row).collect(Collectors.joining())
        + "\\bottomrule\n\\end{longtable}}\n";
  }

  private static String row(List<TextTable.Cell> cells) {
    return cells.stream()
        .map(cell -> cell.best() ? "\\textbf{" + escape(cell.text()) + "}" : escape(cell.text()))
        .collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private static String escape(int letter) {
    String text = Character.toString(letter);
    return switch (letter) {
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + text;
      case '\\' -> "\\textbackslash{}";
      case '~' -> "\\textasciitilde{}";
      case '^' -> "\\textasciicircum{}";
      case '<' -> "\\textless{}";
      case '>' -> "\\textgreater{}";
      case '|' -> "\\textbar{}";
      // At the start of a row, these would be taken as arguments of the line break before.
      case '[', '*' -> "{" + text + "}";
      default -> Character.isISOControl(letter) ? " " : text;
    };
  }
}
