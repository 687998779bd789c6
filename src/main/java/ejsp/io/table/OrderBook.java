package ejsp.io.table;

import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The jobs of a shop. Each route is one, unless the list of jobs has a column of products: then
 * each of its rows is one, and the routes are those of the products.
 */
final class OrderBook {
  /** A job and its route. {@code product} is null if the route is its own. */
  record RoutedJob(String id, Route route, @Nullable String product) {}

  final Names jobs;
  final Catalogue catalogue;
  private final List<RoutedJob> orders = new ArrayList<>();
  private final Table list;
  private final RouteRows typed;
  private final Reading reading;

  /** The name of the job in each row of the list, by the row's number. */
  private final Map<Integer, SheetCell> ids = new HashMap<>();

  OrderBook(Tables tables, RouteTable routes, Names routeNames, Reading reading) {
    this.reading = reading;
    list = tables.of(Topic.JOBS);
    typed = tables.routes();
    catalogue = new Catalogue(tables.products(), routes, routeNames, reading);
    if (isOfProducts()) {
      jobs = new Names("order", Limits.JOBS, reading);
      readOrders();
    } else {
      jobs = routeNames;
      routes.routes().forEach(route -> orders.add(new RoutedJob(route.job, route, null)));
      requireListedOnce();
    }
  }

  boolean isOfProducts() {
    return list.has(Column.PRODUCT);
  }

  List<RoutedJob> orders() {
    return orders;
  }

  /** The cell that names the job in a row of the list, with its line if it has one. */
  SheetCell nameIn(Row row) {
    return ids.getOrDefault(row.last().row(), list.cell(row, Column.JOB));
  }

  /** The columns of one kind that have something in them, for the {@link #jobs}. */
  List<JobColumn> columns(Column column) {
    return Stream.concat(
            listed(column), isOfProducts() ? Stream.empty() : besideRoutes(column).stream())
        .filter(each -> !each.values().isEmpty())
        .toList();
  }

  List<JobColumn> besideRoutes(Column column) {
    return typed.jobColumns().stream().filter(each -> each.column() == column).toList();
  }

  private Stream<JobColumn> listed(Column column) {
    Stream<JobColumn> inHeader =
        list.heading(Column.RELEASE).stream()
            .flatMap(
                title ->
                    JobColumn.under(
                        List.of(title),
                        list.rows(),
                        list.heading(Column.JOB).orElseThrow(),
                        List.of())
                        .stream());
    return Stream.concat(inHeader, list.jobColumns().stream())
        .filter(each -> each.column() == column)
        .map(
            each ->
                new JobColumn(
                    column,
                    each.title(),
                    each.values().stream()
                        // An order without a name has been refused for that.
                        .filter(
                            value -> !ids.getOrDefault(value.cell().row(), value.cell()).isBlank())
                        .map(
                            value ->
                                new JobColumn.JobValue(
                                    ids.getOrDefault(value.cell().row(), value.job()),
                                    value.cell()))
                        .toList()));
  }

  private void requireListedOnce() {
    Map<String, SheetCell> places = new HashMap<>();
    for (Row row : list.rows()) {
      SheetCell cell = list.cell(row, Column.JOB);
      jobs.require(cell, Topic.ROUTES)
          .map(name -> places.put(name, cell))
          .ifPresent(earlier -> reading.refuse(cell, Names.twice("job", cell, earlier)));
    }
  }

  private void readOrders() {
    List<Row> rows = list.rows().stream().filter(row -> !isFooter(row)).toList();
    catalogue.addProducts(
        rows.stream()
            .filter(row -> list.filled(row, Column.PRODUCT).isEmpty())
            .map(row -> list.cell(row, Column.JOB))
            .toList());
    for (Row row : rows) {
      SheetCell cell = id(row);
      ids.put(cell.row(), cell);
      if (jobs.has(cell)) {
        reading.refuse(
            cell,
            Names.twice("order", cell, jobs.cell(jobs.find(cell).orElseThrow()))
                + ", or tell them apart in a column Line");
      } else {
        jobs.add(cell)
            .flatMap(id -> catalogue.order(id, cell, list.cell(row, Column.PRODUCT)))
            .ifPresent(orders::add);
      }
    }
    reading.noteUnread(
        typed.jobColumns().stream()
            .filter(each -> each.column() != Column.FAMILY)
            .map(JobColumn::title)
            .toList());
    if (Column.PRODUCT.rank(typed.jobTitle()) < 0) {
      catalogue.noteUnordered(orders);
    }
  }

  /** Such as "Printed on 4 Jan", under an exported list. */
  private boolean isFooter(Row row) {
    List<SheetCell> cells =
        Stream.concat(
                Stream.of(list.cell(row, Column.JOB), list.cell(row, Column.PRODUCT)),
                list.jobColumns().stream().map(column -> row.under(column.title())))
            .filter(cell -> !cell.isBlank())
            .distinct()
            .toList();
    SheetCell first = cells.isEmpty() ? row.last() : cells.get(0);
    boolean isFooter =
        cells.size() == 1 && Spelling.tidy(first.text()).contains(" ") && !catalogue.knows(first);
    if (isFooter) {
      reading.note(
          first, first.shown() + " stands alone in its row, so it is not read as an order");
    }
    return isFooter;
  }

  /** An order goes by its number and any line, or else by its product and a count. */
  private SheetCell id(Row row) {
    SheetCell cell = list.cell(row, Column.JOB);
    if (!cell.holdsValue()) {
      return cell;
    }
    SheetCell id =
        list.filled(row, Column.LINE)
            .map(line -> cell.with(cell.text() + "/" + line.text()))
            .orElse(cell);
    boolean isProduct = list.heading(Column.JOB).equals(list.heading(Column.PRODUCT));
    for (int count = 2; isProduct && jobs.has(id); count++) {
      id = cell.with(cell.text() + " #" + count);
    }
    return id;
  }
}
