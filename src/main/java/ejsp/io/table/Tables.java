package ejsp.io.table;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables of one shop. One that cannot be read at all is a fault, and counts as empty. */
final class Tables {
  private final Sheets sheets;
  private final Reading reading;
  private final Map<Topic, Table> tables = new EnumMap<>(Topic.class);
  private final Set<Topic> unreadable = EnumSet.noneOf(Topic.class);
  private final RouteRows routes;

  Tables(Sheets sheets, Reading reading) {
    this.sheets = sheets;
    this.reading = reading;
    routes = attempt(Topic.ROUTES, () -> routeRows(sheets, reading), RouteRows.NONE);
    for (Topic topic : EnumSet.complementOf(EnumSet.of(Topic.ROUTES, Topic.DISTANCES))) {
      Sheet sheet = sheets.others().get(topic);
      tables.put(
          topic,
          attempt(topic, () -> Table.of(topic, sheet, routes.jobTitle(), reading), Table.EMPTY));
    }
  }

  /** Any table but the routes and the distances, which have layouts of their own. */
  Table of(Topic topic) {
    return Objects.requireNonNull(tables.get(topic));
  }

  List<RouteRow> routes() {
    return routes.rows();
  }

  /** The columns of due times, or of weights, that have something in them. */
  List<JobColumn> jobColumns(Column column) {
    return Stream.concat(of(Topic.JOBS).jobColumns().stream(), routes.jobColumns().stream())
        .filter(each -> each.column() == column && !each.values().isEmpty())
        .toList();
  }

  /** Reads the distances, and adds their locations to {@code locations}. */
  DistanceTable distances(Names locations) {
    Sheet sheet = sheets.others().get(Topic.DISTANCES);
    return sheet == null
        ? DistanceTable.NONE
        : attempt(
            Topic.DISTANCES,
            () -> DistanceTable.read(sheet, locations, reading),
            DistanceTable.NONE);
  }

  /** Where a table comes from. The shop must have that table. */
  Origin origin(Topic topic) {
    return Objects.requireNonNull(sheets.others().get(topic)).origin();
  }

  boolean isUnreadable(Topic topic) {
    return unreadable.contains(topic);
  }

  /** The titles of all columns that hold this type of value. */
  Stream<SheetCell> headings(Column.ValueType type) {
    return Stream.concat(
        type == Column.ValueType.TIME ? routes.timeHeadings().stream() : Stream.empty(),
        tables.values().stream().flatMap(table -> table.headings(type).stream()));
  }

  private static RouteRows routeRows(Sheets sheets, Reading reading) {
    RouteRows rows = RouteRows.read(sheets.routes(), reading);
    if (rows.rows().isEmpty() && reading.faults().isEmpty()) {
      throw sheets
          .routes()
          .get(0)
          .origin()
          .error("there are no routes; add a row for each operation");
    }
    return rows;
  }

  private <T> T attempt(Topic topic, Supplier<T> reader, T standIn) {
    Optional<T> read = reading.faults().attempt(reader);
    if (read.isEmpty()) {
      unreadable.add(topic);
    }
    return read.orElse(standIn);
  }
}
