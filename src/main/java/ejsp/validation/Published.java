package ejsp.validation;

import ejsp.schedule.Objectives;
import ejsp.shop.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Someone else's figures for a shop, to print beside ours. They are not checked. */
public record Published(String shop, String solver, Objectives values, double seconds) {
  private static final List<String> HEADER =
      List.of("shop", "solver", "makespan", "idleTime", "energy", "seconds");

  /** Reads a CSV file with the columns shop, solver, makespan, idleTime, energy and seconds. */
  public static List<Published> read(Path file) {
    return InvalidInputException.at(file, () -> parse(text(file)));
  }

  private static String text(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InvalidInputException("there is no such file");
    }
    try {
      return Files.readString(file).replaceFirst("^\\uFEFF", "");
    } catch (IOException e) {
      throw new InvalidInputException("cannot read it as UTF-8 text", e);
    }
  }

  private static List<Published> parse(String text) {
    List<CSVRecord> rows;
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT)) {
      rows = parser.getRecords();
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException("it is not CSV: " + e.getMessage(), e);
    }
    if (rows.isEmpty() || !rows.get(0).toList().equals(HEADER)) {
      throw new InvalidInputException("row 1: the header must be " + String.join(",", HEADER));
    }
    return rows.stream()
        .skip(1)
        .map(row -> InvalidInputException.at("row " + row.getRecordNumber(), () -> of(row)))
        .toList();
  }

  private static Published of(CSVRecord row) {
    if (row.size() != HEADER.size()) {
      throw new InvalidInputException("it has " + row.size() + " cells; give " + HEADER.size());
    }
    return new Published(
        row.get(0),
        row.get(1),
        new Objectives(number(row, 2), number(row, 3), number(row, 4)),
        number(row, 5));
  }

  private static double number(CSVRecord row, int column) {
    String cell = row.get(column).strip();
    if (!cell.matches("\\d{1,15}(\\.\\d+)?")) {
      throw new InvalidInputException(
          HEADER.get(column) + " is '" + cell + "'; give a number such as 531 or 176.5");
    }
    return Double.parseDouble(cell);
  }
}
