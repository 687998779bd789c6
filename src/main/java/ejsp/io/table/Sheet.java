package ejsp.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The rows of a sheet or a CSV file that are not empty. */
record Sheet(Origin origin, List<Row> rows) {
  /** How far down a header is looked for, in rows that are not empty. */
  static final int HEADER_ROWS = 30;

  /** Of two cells in one place the later counts. Sorts the list. */
  static Sheet of(Origin origin, List<Cell> cells) {
    cells.sort(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column));
    List<Row> rows = new ArrayList<>();
    List<Cell> row = new ArrayList<>();
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      boolean endsRow = index + 1 == cells.size() || cells.get(index + 1).row() != cell.row();
      if (endsRow || cells.get(index + 1).column() != cell.column()) {
        row.add(cell);
      }
      if (endsRow) {
        rows.add(new Row(List.copyOf(row)));
        row.clear();
      }
    }
    return new Sheet(origin, rows);
  }

  Cell at(int row, int column) {
    Row blank = new Row(List.of(new Cell(origin, row, column, Cell.Kind.TEXT, "")));
    int index =
        Collections.binarySearch(rows, blank, Comparator.comparingInt(each -> each.last().row()));
    return (index < 0 ? blank : rows.get(index)).at(column);
  }

  /**
   * The rows under a header, without totals. Refuses a CSV line that has outgrown the header, since
   * a bare decimal comma moves all that follows it to the wrong column.
   */
  List<Row> below(int header, Consumer<String> notes) {
    List<Row> body = rows.subList(header + 1, rows.size());
    if (origin.separator() == ',') {
      requireWidth(body, rows.get(header).last().column());
    }
    Map<Boolean, List<Row>> totals = body.stream().collect(Collectors.partitioningBy(Row::isTotal));
    totals.getOrDefault(true, List.of()).stream()
        .findFirst()
        .ifPresent(row -> notes.accept(row.filled().get(0).place() + ": totals are left out"));
    return totals.getOrDefault(false, List.of());
  }

  private static void requireWidth(List<Row> body, int lastColumn) {
    boolean allEndInComma =
        body.stream().allMatch(row -> row.last().isBlank())
            && body.stream().map(row -> row.last().column()).distinct().count() == 1;
    for (Row row : body) {
      if (row.last().column() > lastColumn && !allEndInComma) {
        throw row.last()
            .error(
                "the line has more fields than the header; write decimals with a point,"
                    + " and put text with a comma in double quotes");
      }
    }
  }
}
