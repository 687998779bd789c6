package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of a shop while they are laid out. A row holds a value for each written column. */
final class WrittenTables {
  /** These are left out of a table in which no row fills them. */
  private static final Set<Column> RARE =
      EnumSet.of(
          Column.STEP_NAME,
          Column.LAG,
          Column.QUANTITY,
          Column.FAMILY,
          Column.ROUTING,
          Column.OWN_CALENDAR,
          Column.SETUP_AHEAD,
          Column.LOAD_TIME,
          Column.UNLOAD_TIME,
          Column.BATTERY,
          Column.CHARGE_POWER,
          Column.CHARGER,
          Column.CHARGE,
          Column.TRACKED,
          Column.STEPS_DONE,
          Column.WHEREABOUTS,
          Column.SET_UP_FOR,
          Column.DAYS,
          Column.PERIOD);

  private final Map<Topic, List<List<Object>>> tables = new EnumMap<>(Topic.class);
  private final Map<Topic, Set<Column>> dropped = new EnumMap<>(Topic.class);
  private long cells;

  WrittenTables() {
    Topic.FIRST.forEach(this::rows);
  }

  void add(Topic topic, Object... row) {
    rows(topic).add(List.of(row));
    cells += Stream.of(row).filter(value -> !value.equals("")).count();
    requireRoom(cells);
  }

  void retitle(Topic topic, Column column, String title) {
    rows(topic).get(0).set(topic.writtenColumns().indexOf(column), title);
  }

  void drop(Topic topic, Column column) {
    dropped.computeIfAbsent(topic, unused -> new HashSet<>()).add(column);
  }

  /** The tables, each with its header first. Orders take the place of Jobs. */
  Map<Topic, List<List<Object>>> finish() {
    if (tables.containsKey(Topic.ORDERS)) {
      tables.remove(Topic.JOBS);
    }
    tables.replaceAll((topic, rows) -> topic == Topic.DISTANCES ? rows : narrowed(topic, rows));
    // A CSV file has a field for each blank too.
    requireRoom(tables.values().stream().flatMap(List::stream).mapToLong(List::size).sum());
    return tables;
  }

  private List<List<Object>> narrowed(Topic topic, List<List<Object>> rows) {
    List<Column> columns = topic.writtenColumns();
    List<Integer> kept =
        IntStream.range(0, columns.size())
            .filter(at -> !dropped.getOrDefault(topic, Set.of()).contains(columns.get(at)))
            .filter(
                at ->
                    !RARE.contains(columns.get(at))
                        || rows.stream().skip(1).anyMatch(row -> !row.get(at).equals("")))
            .boxed()
            .toList();
    return kept.size() == columns.size()
        ? rows
        : rows.stream().map(row -> kept.stream().map(row::get).toList()).toList();
  }

  private List<List<Object>> rows(Topic topic) {
    return tables.computeIfAbsent(
        topic,
        unused -> {
          List<List<Object>> rows = new ArrayList<>();
          if (topic != Topic.DISTANCES) {
            rows.add(new ArrayList<>(topic.writtenColumns().stream().map(Column::title).toList()));
          }
          return rows;
        });
  }

  private static void requireRoom(long cells) {
    if (cells > TableQuota.CELLS) {
      throw new InvalidInputException(TableQuota.tooMuch(TableQuota.CELLS + " cells"));
    }
  }
}
