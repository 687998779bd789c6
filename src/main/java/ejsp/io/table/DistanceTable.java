package ejsp.io.table;

import ejsp.shop.Matrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The table Distances: from the location that names a row to the one that names a column. */
final class DistanceTable {
  /** Where the header's row and the names' column cross, and how many names the two share. */
  private record Corner(int header, int column, int shared) {}

  private final Names locations;
  private final NumberReader numbers;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Cell> columns = new HashMap<>();

  private DistanceTable(Names locations, NumberReader numbers) {
    this.locations = locations;
    this.numbers = numbers;
  }

  /** Adds the rows' names to {@code locations}. A sheet with one row at most gives no distances. */
  static Matrix read(Sheet sheet, Names locations, NumberReader numbers, Consumer<String> notes) {
    if (sheet.rows().size() < 2) {
      return Matrix.EMPTY;
    }
    sheet.rows().stream().limit(Sheet.HEADER_ROWS).forEach(DistanceTable::refuseList);
    Corner corner = corner(sheet);
    DistanceTable table = new DistanceTable(locations, numbers);
    for (Row row : sheet.below(corner.header, notes)) {
      table.addRow(row, row.at(corner.column));
    }
    List<String> unread = new ArrayList<>();
    for (Cell cell : sheet.rows().get(corner.header).filled()) {
      if (cell.column() != corner.column && !table.addColumn(cell)) {
        unread.add(cell.shown());
      }
    }
    if (!unread.isEmpty()) {
      notes.accept(
          sheet.origin().label()
              + ": columns without a row are not read: "
              + Spelling.some(unread));
    }
    return table.matrix(corner.column);
  }

  private static void refuseList(Row row) {
    if (keys(row).values().containsAll(List.of("from", "to"))) {
      throw row.filled()
          .get(0)
          .error(
              "these distances are a list of From and To; lay them out as a grid,"
                  + " with the locations across the top and down the side");
    }
  }

  /** The header has no fixed words, so it is known by the names that come again below it. */
  private static Corner corner(Sheet sheet) {
    List<Map<Integer, String>> keys =
        sheet.rows().stream().limit(2L * Sheet.HEADER_ROWS).map(DistanceTable::keys).toList();
    Corner best = new Corner(0, 0, 0);
    for (int header = 0; header < Math.min(Sheet.HEADER_ROWS, keys.size()); header++) {
      for (Map.Entry<Integer, Set<String>> column : sharedNames(keys, header).entrySet()) {
        if (column.getValue().size() > best.shared) {
          best = new Corner(header, column.getKey(), column.getValue().size());
        }
      }
    }
    if (best.shared == 0) {
      throw sheet
          .origin()
          .error("there is no header; name the locations across the top and down the side");
    }
    return best;
  }

  /** By column. A number counts only at the start of its row, lest distances pass for names. */
  private static Map<Integer, Set<String>> sharedNames(
      List<Map<Integer, String>> keys, int header) {
    Map<Integer, String> titles = keys.get(header);
    Set<String> names = new HashSet<>(titles.values());
    Map<Integer, Set<String>> shared = new TreeMap<>();
    for (Map<Integer, String> row : keys.subList(header + 1, keys.size())) {
      int first = row.keySet().stream().findFirst().orElse(-1);
      row.forEach(
          (column, key) -> {
            if (names.contains(key) && (column == first || !NumberReader.looksLikeNumber(key))) {
              shared.computeIfAbsent(column, unused -> new HashSet<>()).add(key);
            }
          });
    }
    return shared;
  }

  private static Map<Integer, String> keys(Row row) {
    Map<Integer, String> keys = new TreeMap<>();
    row.filled().forEach(cell -> keys.put(cell.column(), Spelling.key(cell.text())));
    return keys;
  }

  private void addRow(Row row, Cell name) {
    Row earlier = rows.put(locations.add(name), row);
    if (earlier != null) {
      throw name.error(
          "the row %s is given twice, here and at %s; keep one"
              .formatted(name.shown(), earlier.at(name.column()).address()));
    }
  }

  private boolean addColumn(Cell name) {
    Optional<String> location = locations.find(name);
    Cell earlier = location.map(known -> columns.put(known, name)).orElse(null);
    if (earlier != null) {
      throw name.error(
          "the column %s is given twice, here and at %s; keep one"
              .formatted(name.shown(), earlier.address()));
    }
    return location.isPresent();
  }

  private Matrix matrix(int nameColumn) {
    List<String> names = locations.all();
    int[] positions = names.stream().mapToInt(name -> position(name, nameColumn)).toArray();
    double[][] distances = new double[names.size()][names.size()];
    for (int from = 0; from < names.size(); from++) {
      Row row = Objects.requireNonNull(rows.get(names.get(from)));
      for (int to = 0; to < names.size(); to++) {
        Cell cell = row.at(positions[to]);
        if (from != to || !(cell.isBlank() || cell.text().matches("[-–—xX]"))) {
          String what = "distance from " + names.get(from) + " to " + names.get(to);
          distances[from][to] = numbers.amount(cell, what);
        }
      }
    }
    return Matrix.of(distances);
  }

  private int position(String location, int nameColumn) {
    Cell header = columns.get(location);
    if (header == null) {
      Cell name = Objects.requireNonNull(rows.get(location)).at(nameColumn);
      throw name.error(
          "the location %s has a row but no column; add one, spelt alike".formatted(name.shown()));
    }
    return header.column();
  }
}
