package ejsp.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;

/** The rows of a sheet with named columns. A table that a shop lacks has no rows. */
final class Table {
  static final Table EMPTY = new Table(Map.of(), List.of(), List.of(), List.of());

  private final Map<Column, SheetCell> headers;
  private final List<Row> rows;

  private final List<SheetCell> captions;
  private final List<JobColumn> jobColumns;

  private Table(
      Map<Column, SheetCell> headers,
      List<Row> rows,
      List<SheetCell> captions,
      List<JobColumn> jobColumns) {
    this.jobColumns = jobColumns;
    this.captions = captions;
    this.headers = headers;
    this.rows = rows;
  }

  static Table of(Topic topic, Sheet sheet, Reading reading) {
    return of(topic, sheet, (header, rows) -> {}, reading);
  }

  /**
   * Reads a sheet as a table.
   *
   * @param settle chooses by the rows between titles that could head the same column
   */
  static Table of(Topic topic, Sheet sheet, BiConsumer<Header, List<Row>> settle, Reading reading) {
    if (sheet.rows().isEmpty()) {
      return EMPTY;
    }
    Header header = Header.find(topic, sheet, reading.faults());
    if (Topic.FIRST.contains(topic)) {
      header.requireKnownTitles(reading);
    }
    List<Row> body = sheet.below(header.index, reading);
    body.stream().findFirst().ifPresent(header::refuseUnitsBelow);
    List<Row> rows = body.stream().filter(row -> row.holdsData(header.known.values())).toList();
    settle.accept(header, rows);
    header.takeAdditions(reading);
    List<JobColumn> jobColumns =
        header.known.containsKey(Column.JOB) ? header.jobColumns(body, reading) : List.of();
    List<SheetCell> unread = new ArrayList<>(header.unknown());
    jobColumns.forEach(column -> unread.remove(column.title()));
    reading.noteUnread(unread);
    sheet.noteCellsWithoutHeader(header.index, body, List.of(), reading);
    return new Table(header.known, rows, sheet.above(header.index), jobColumns);
  }

  List<JobColumn> jobColumns() {
    return jobColumns;
  }

  /** The cells above the header. */
  List<SheetCell> captions() {
    return captions;
  }

  List<Row> rows() {
    return rows;
  }

  Optional<SheetCell> heading(Column column) {
    return Optional.ofNullable(headers.get(column));
  }

  List<SheetCell> headings(Column.ValueType type) {
    return headers.entrySet().stream()
        .filter(entry -> entry.getKey().type == type)
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The row's cell in a column, unless that says that there is no value. */
  Optional<SheetCell> given(Row row, Column column) {
    return filled(row, column).filter(cell -> !cell.saysNone());
  }

  boolean has(Column column) {
    return headers.containsKey(column);
  }

  /** The cell of a column that the table has. */
  SheetCell cell(Row row, Column column) {
    return row.under(heading(column).orElseThrow());
  }

  /** The row's cell in a column. Empty if it is blank, or if the table has no such column. */
  Optional<SheetCell> filled(Row row, Column column) {
    return heading(column).map(row::under).filter(cell -> !cell.isBlank());
  }
}
