package ejsp.io;

import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The assignments in a folder of MATLAB-like text files: {@code name=[rows]} or {@code name=2.5}.
 */
final class MatlabTables {
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?<![\\p{L}\\d])(\\p{L}[\\p{L}\\d]*+)\\s*+=\\s*+(?:\\[([^\\[\\]=]*+)(\\])?|([^\\s;]++))");

  private record Table(String place, List<double[]> rows) {}

  private final Map<String, Table> tables = new HashMap<>();

  MatlabTables(Path folder) {
    for (Path file : textFiles(folder)) {
      String name = String.valueOf(file.getFileName());
      parse(name, InvalidInputException.at(name, () -> TextFiles.read(file)));
    }
  }

  boolean has(String name) {
    return tables.containsKey(name);
  }

  double[][] rows(String name) {
    return table(name).rows.toArray(double[][]::new);
  }

  /** The rows of a table that must have the given shape. */
  double[][] rows(String name, int rowCount, int columnCount) {
    double[][] rows = rows(name);
    if (rows.length != rowCount) {
      throw error(name, "has " + rows.length + " rows; expected " + rowCount);
    }
    for (int row = 0; row < rowCount; row++) {
      if (rows[row].length != columnCount) {
        throw error(
            name,
            "has "
                + rows[row].length
                + " numbers in row "
                + (row + 1)
                + "; expected "
                + columnCount);
      }
    }
    return rows;
  }

  /** All numbers of a table, row by row. */
  double[] values(String name) {
    return Arrays.stream(rows(name)).flatMapToDouble(Arrays::stream).toArray();
  }

  double scalar(String name) {
    return rows(name, 1, 1)[0][0];
  }

  InvalidInputException error(String name, String complaint) {
    return new InvalidInputException(table(name).place + ": " + name + " " + complaint);
  }

  private Table table(String name) {
    Table table = tables.get(name);
    if (table == null) {
      throw new InvalidInputException(
          "no .txt file in the folder gives '"
              + name
              + "'; expected the four files of one instance of He et al.");
    }
    return table;
  }

  private static List<Path> textFiles(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      // Names with a leading dot are left behind by archivers and editors.
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.txt"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InvalidInputException("cannot read it as a folder: " + TextFiles.reason(e), e);
    }
  }

  private void parse(String file, String content) {
    String text = content.replaceAll("\\R", "\n").replaceAll("%.*", "");
    Matcher assignment = ASSIGNMENT.matcher(text);
    while (assignment.find()) {
      String name = assignment.group(1);
      String place = file + ", line " + lineAt(text, assignment.start());
      boolean bracketed = assignment.group(2) != null;
      if (bracketed && assignment.group(3) == null) {
        throw new InvalidInputException(
            place + ": " + name + " has no closing ]; is the file cut off?");
      }
      // A single number may end a sentence.
      String body = bracketed ? assignment.group(2) : assignment.group(4).replaceFirst("\\.$", "");
      List<double[]> rows =
          numbers(file, lineAt(text, assignment.start(bracketed ? 2 : 4)), name, body);
      if (tables.put(name, new Table(place, rows)) != null || rows.isEmpty()) {
        throw error(name, rows.isEmpty() ? "is empty" : "is given twice; remove one");
      }
    }
  }

  private static List<double[]> numbers(String file, long firstLine, String name, String body) {
    List<double[]> rows = new ArrayList<>();
    List<String> lines = body.lines().toList();
    for (int index = 0; index < lines.size(); index++) {
      for (String row : lines.get(index).split(";", -1)) {
        rows.add(
            new NumberLine(file + ", line " + (firstLine + index), row)
                .rest("an entry of " + name));
      }
    }
    return rows.stream().filter(row -> row.length > 0).toList();
  }

  private static long lineAt(String text, int position) {
    return 1 + text.chars().limit(position).filter(c -> c == '\n').count();
  }
}
