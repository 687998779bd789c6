package ejsp.io.table;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of a sheet with named columns. A table that a shop lacks has no rows. */
final class Table {
  private final Map<Column, Cell> headers;
  private final List<Cell> unknownHeaders;
  private final List<Row> rows;

  private Table(Map<Column, Cell> headers, List<Cell> unknownHeaders, List<Row> body) {
    this.headers = headers;
    this.unknownHeaders = unknownHeaders;
    this.rows = body.stream().filter(this::holdsData).toList();
  }

  static Table of(Topic topic, @Nullable Sheet sheet, Consumer<String> notes) {
    if (sheet == null || sheet.rows().isEmpty()) {
      return new Table(Map.of(), List.of(), List.of());
    }
    Header header = Header.find(topic, sheet);
    List<Row> body = sheet.below(header.index, notes);
    if (!header.unknown.isEmpty()) {
      List<String> names = header.unknown.stream().map(Cell::shown).toList();
      notes.accept(sheet.origin().label() + ": columns not read: " + Spelling.some(names));
    }
    Row titles = sheet.rows().get(header.index);
    body.stream()
        .flatMap(row -> row.filled().stream())
        .filter(cell -> titles.at(cell.column()).text().isEmpty())
        .findFirst()
        .ifPresent(cell -> notes.accept(cell.place() + ": cells without a header are not read"));
    body.stream().findFirst().ifPresent(header::refuseUnitsBelow);
    return new Table(header.known, header.unknown, body);
  }

  List<Row> rows() {
    return rows;
  }

  Map<Column, Cell> headers() {
    return headers;
  }

  List<Cell> unknownHeaders() {
    return unknownHeaders;
  }

  boolean has(Column column) {
    return headers.containsKey(column);
  }

  /** The cell of a column that the table has. */
  Cell cell(Row row, Column column) {
    return row.at(Objects.requireNonNull(headers.get(column)).column());
  }

  /** Empty if the cell is blank, or the table has no such column. */
  Optional<Cell> filled(Row row, Column column) {
    return has(column)
        ? Optional.of(cell(row, column)).filter(cell -> !cell.isBlank())
        : Optional.empty();
  }

  /** Not so a remark beside the table, or the header again at the top of a printed page. */
  private boolean holdsData(Row row) {
    return headers.values().stream()
        .anyMatch(
            header -> {
              Cell cell = row.at(header.column());
              return !cell.isBlank() && !cell.text().equals(header.text());
            });
  }
}
