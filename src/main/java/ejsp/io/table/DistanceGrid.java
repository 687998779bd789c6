package ejsp.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Distances as a grid: from the location that names a row to the one that names a column. */
final class DistanceGrid implements DistanceCells {
  /** Where the header's row and the names' column cross, and how many names the two share. */
  private record Corner(int header, int column, int shared) {}

  private final Names locations;
  private final Reading reading;
  private final List<Row> rows = new ArrayList<>();
  private final Map<String, SheetCell> columns = new HashMap<>();
  private final List<SheetCell> headings = new ArrayList<>();
  private final List<Optional<SheetCell>> titles = new ArrayList<>();

  private boolean isTriangle;

  private DistanceGrid(Names locations, Reading reading) {
    this.locations = locations;
    this.reading = reading;
  }

  /** Adds the rows' names to {@code locations}. */
  static DistanceGrid read(Sheet sheet, Names locations, Reading reading) {
    Corner corner = corner(sheet);
    DistanceGrid grid = new DistanceGrid(locations, reading);
    Row header = sheet.rows().get(corner.header);
    grid.headings.add(header.at(corner.column));
    grid.headings.addAll(sheet.above(corner.header));
    for (Row row : sheet.below(corner.header, reading)) {
      grid.addRow(row, row.at(corner.column));
    }
    List<SheetCell> rowless =
        header.filled().stream()
            .filter(cell -> cell.column() != corner.column && !grid.addColumn(cell))
            .toList();
    grid.isTriangle = grid.coversEachPairOnce(rowless);
    if (grid.isTriangle) {
      for (SheetCell name : rowless) {
        grid.addRow(new Row(List.of(name.with(""))), name);
        grid.addColumn(name);
      }
    } else if (!rowless.isEmpty()) {
      reading.note(
          sheet.origin(),
          "columns without a row are not read: "
              + Spelling.some(rowless.stream().map(SheetCell::shown).toList()));
    }
    locations.all().forEach(grid::addTitle);
    return grid;
  }

  /**
   * A location that lacks its column has been refused already, so its distances read as 0 and cause
   * no further faults. In a triangle they read as blank.
   */
  @Override
  public SheetCell between(int from, int to) {
    Row row = rows.get(from);
    return titles
        .get(to)
        .filter(unused -> isTriangle || titles.get(from).isPresent())
        .map(row::under)
        .orElseGet(() -> row.last().with(isTriangle ? "" : "0"));
  }

  /**
   * Whether the grid is a triangle, which gives each pair of locations once. People leave out a
   * triangle's empty row and empty column.
   */
  private boolean coversEachPairOnce(List<SheetCell> rowless) {
    if (rowless.size() > 1) {
      return false;
    }
    Map<Integer, SheetCell> across = new HashMap<>();
    columns.forEach((name, title) -> across.put(locations.position(name), title));
    rowless.forEach(title -> across.put(rows.size(), title));
    BiPredicate<Integer, Integer> isGiven =
        (from, to) ->
            from < rows.size()
                && across.containsKey(to)
                && rows.get(from)
                    .under(Objects.requireNonNull(across.get(to)))
                    .text()
                    .matches("[\\d.,]*[1-9].*");
    return IntStream.range(0, rows.size() + rowless.size())
        .allMatch(
            a -> IntStream.range(0, a).allMatch(b -> isGiven.test(a, b) != isGiven.test(b, a)));
  }

  @Override
  public List<SheetCell> headings() {
    return headings;
  }

  /** The header has no fixed words, so it is known by the names that come again below it. */
  private static Corner corner(Sheet sheet) {
    List<Map<Integer, String>> keys =
        sheet.rows().stream().limit(2L * Sheet.HEADER_ROWS).map(DistanceGrid::keys).toList();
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

  /**
   * For each column, the names in it that the header row also has. A number counts as a name only
   * at the start of its row, since elsewhere it is probably a distance.
   */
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

  private void addRow(Row row, SheetCell name) {
    Optional<String> location = locations.add(name);
    if (location.isPresent() && locations.position(location.get()) == rows.size()) {
      rows.add(row);
    } else if (location.isPresent()) {
      reading.refuse(name, Names.twice("row", name, locations.cell(location.get())));
    }
  }

  private boolean addColumn(SheetCell name) {
    Optional<String> location = locations.find(name);
    location
        .map(known -> columns.putIfAbsent(known, name))
        .ifPresent(earlier -> reading.refuse(name, Names.twice("column", name, earlier)));
    return location.isPresent();
  }

  private void addTitle(String location) {
    titles.add(Optional.ofNullable(columns.get(location)));
    if (!isTriangle && !columns.containsKey(location)) {
      locations.markIncomplete();
      SheetCell name = locations.cell(location);
      reading.refuse(
          name,
          "the location %s has a row but no column; add one, spelt alike".formatted(name.shown()));
    }
  }
}
