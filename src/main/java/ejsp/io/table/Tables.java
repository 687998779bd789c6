package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables of one shop. One that cannot be read at all is a fault, and counts as empty. */
final class Tables {
  private final Sheets sheets;
  private final Reading reading;
  private final Map<Topic, Table> tables = new EnumMap<>(Topic.class);
  private final Set<Topic> unreadable = EnumSet.noneOf(Topic.class);
  private final RouteRows routes;
  private final List<SetupSheet> setups;

  Tables(Sheets sheets, Reading reading) {
    this.sheets = sheets;
    this.reading = reading;
    routes = attempt(Topic.ROUTES, () -> routeRows(sheets, reading), RouteRows.NONE);
    put(
        Topic.FAMILIES,
        () -> single(Topic.FAMILIES, sheet -> Table.of(Topic.FAMILIES, sheet, reading)));
    put(Topic.PRODUCTS, () -> single(Topic.PRODUCTS, this::productList));
    put(Topic.JOBS, this::jobList);
    put(
        Topic.MACHINES,
        () -> single(Topic.MACHINES, sheet -> Table.of(Topic.MACHINES, sheet, reading)));
    put(Topic.VEHICLES, () -> single(Topic.VEHICLES, this::vehicleList));
    setups =
        attempt(
            Topic.SETUPS,
            () ->
                sheets.all(Topic.SETUPS).stream()
                    .map(sheet -> SetupSheet.read(sheet, reading))
                    .toList(),
            List.of());
    put(
        Topic.SHOP,
        () ->
            single(Topic.SHOP, sheet -> Table.of(Topic.SHOP, ShopSettings.headed(sheet), reading)));
  }

  private void put(Topic topic, Supplier<Table> reader) {
    tables.put(topic, attempt(topic, reader, Table.EMPTY));
  }

  private Table single(Topic topic, Function<Sheet, Table> reader) {
    return single(sheets, topic, reader);
  }

  /** Reads a table of which a shop has at most one. */
  static Table single(Sheets sheets, Topic topic, Function<Sheet, Table> reader) {
    List<Sheet> all = sheets.all(topic);
    if (all.size() > 1) {
      throw twice(all.get(1), all.get(0), topic);
    }
    return all.isEmpty() ? Table.EMPTY : reader.apply(all.get(0));
  }

  private Table vehicleList(Sheet sheet) {
    return Table.of(
        Topic.VEHICLES, sheet, (header, rows) -> Batteries.claim(header, reading), reading);
  }

  private Table productList(Sheet sheet) {
    return Table.of(
        Topic.PRODUCTS,
        sheet,
        (header, rows) ->
            header
                .material(rows, reading)
                .ifPresent(title -> header.known.put(Column.FAMILY, title)),
        reading);
  }

  /** The table Jobs, or else the table Orders. */
  private Table jobList() {
    OrderColumns columns = new OrderColumns(routes, products(), reading);
    Function<Topic, Table> list =
        topic ->
            single(
                topic,
                sheet ->
                    Table.of(
                        topic,
                        sheet,
                        (header, rows) -> {
                          columns.settle(topic, header, rows);
                          ProgressColumns.claim(header, rows, sheets, reading);
                        },
                        reading));
    Table jobs = list.apply(Topic.JOBS);
    Table orders = list.apply(Topic.ORDERS);
    if (!jobs.rows().isEmpty() && !orders.rows().isEmpty()) {
      throw twice(sheets.all(Topic.ORDERS).get(0), sheets.all(Topic.JOBS).get(0), Topic.JOBS);
    }
    if (orders.rows().isEmpty() && orders.has(Column.PRODUCT)) {
      reading.note(
          sheets.all(Topic.ORDERS).get(0).origin(),
          "there are no orders under the header, so each route is planned as one job");
    }
    return orders.rows().isEmpty() ? jobs : orders;
  }

  private static InvalidInputException twice(Sheet sheet, Sheet earlier, Topic topic) {
    return sheet
        .origin()
        .error(
            "%s holds the table %s too; keep one of them"
                .formatted(earlier.origin().label(), topic.title()));
  }

  /** The table Products, which people also call Families. */
  Table products() {
    boolean standsIn =
        of(Topic.PRODUCTS).rows().isEmpty() && of(Topic.FAMILIES).has(Column.PRODUCT);
    return of(standsIn ? Topic.FAMILIES : Topic.PRODUCTS);
  }

  List<SetupSheet> setups() {
    return setups;
  }

  /** A table that has one sheet and one layout. Jobs stands for Orders too. */
  Table of(Topic topic) {
    return Objects.requireNonNull(tables.get(topic));
  }

  RouteRows routes() {
    return routes;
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
        Stream.concat(
            tables.values().stream().flatMap(table -> table.headings(type).stream()),
            setups.stream()
                .filter(sheet -> type == Column.ValueType.TIME)
                .flatMap(sheet -> sheet.timeTitles().stream())));
  }

  private static RouteRows routeRows(Sheets sheets, Reading reading) {
    RouteRows rows = RouteRows.read(sheets, reading);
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
