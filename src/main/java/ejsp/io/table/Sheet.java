package ejsp.io.table;

import ejsp.shop.Faults;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The rows of a sheet or a CSV file that are not empty. */
public record Sheet(Origin origin, List<Row> rows) {
  /** How far down a header is looked for, in rows that are not empty. */
  static final int HEADER_ROWS = 30;

  /**
   * Groups cells into rows, and sorts the given list to do so. Of two cells in one place, the later
   * one counts.
   */
  static Sheet of(Origin origin, List<SheetCell> cells) {
    cells.sort(Comparator.comparingInt(SheetCell::row).thenComparingInt(SheetCell::column));
    List<Row> rows = new ArrayList<>();
    List<SheetCell> row = new ArrayList<>();
    for (int index = 0; index < cells.size(); index++) {
      SheetCell cell = cells.get(index);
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

  SheetCell at(int row, int column) {
    Row blank = new Row(List.of(new SheetCell(origin, row, column, SheetCell.Kind.TEXT, "")));
    int index =
        Collections.binarySearch(rows, blank, Comparator.comparingInt(each -> each.last().row()));
    return (index < 0 ? blank : rows.get(index)).at(column);
  }

  /**
   * The rows under a header, without totals. Refuses a CSV line that has outgrown the header, since
   * a bare decimal comma moves all that follows it to the wrong column.
   */
  List<Row> below(int header, Reading reading) {
    List<Row> body = rows.subList(header + 1, rows.size());
    if (origin.separator() == ',') {
      requireWidth(body, rows.get(header).last().column());
    }
    noteTotals(body, reading);
    return body.stream().filter(row -> !row.isTotal()).toList();
  }

  List<SheetCell> above(int header) {
    return rows.subList(0, header).stream().flatMap(row -> row.filled().stream()).toList();
  }

  /** The rows among which a header is looked for. */
  public List<Row> top() {
    return rows.subList(0, Math.min(HEADER_ROWS, rows.size()));
  }

  static void noteTotals(List<Row> body, Reading reading) {
    body.stream()
        .filter(Row::isTotal)
        .findFirst()
        .ifPresent(row -> reading.note(row.filled().get(0), "totals are left out"));
  }

  /**
   * Warns of cells that have no title above them. Columns whose empty title is in {@code read} are
   * exempt, since they are read.
   */
  void noteCellsWithoutHeader(
      int header, List<Row> body, Collection<SheetCell> read, Reading reading) {
    Row titles = rows.get(header);
    body.stream()
        .flatMap(row -> row.filled().stream())
        .filter(cell -> titles.under(cell).text().isEmpty() && !read.contains(titles.under(cell)))
        .findFirst()
        .ifPresent(cell -> reading.note(cell, "cells without a header are not read"));
  }

  private static void requireWidth(List<Row> body, int lastColumn) {
    boolean allEndInComma =
        body.stream().allMatch(row -> row.last().isBlank())
            && body.stream().map(row -> row.last().column()).distinct().count() == 1;
    Faults faults = new Faults();
    for (Row row : body) {
      if (row.last().column() > lastColumn && !allEndInComma) {
        faults.add(
            row.last()
                .error(
                    "the line has more fields than the header; write decimals with a point,"
                        + " and put text with a comma in double quotes"));
      }
    }
    faults.throwIfAny();
  }
}
