package ejsp.io.table;

import ejsp.shop.Limits;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The products: those of the table Products in its order, and then the other routes. */
final class Catalogue {
  final Names products;
  final Names routeNames;
  private final Table table;
  private final Reading reading;
  private final Map<String, Route> routes = new LinkedHashMap<>();
  private final Map<String, Route> routeOf = new LinkedHashMap<>();
  private final Set<String> unlisted = new LinkedHashSet<>();

  Catalogue(Table table, RouteTable typed, Names routeNames, Reading reading) {
    this.table = table;
    this.routeNames = routeNames;
    this.reading = reading;
    products = new Names("product", Limits.PRODUCTS, reading);
    typed.routes().forEach(route -> routes.put(route.job, route));
    if (!routeNames.isComplete()) {
      products.markIncomplete();
    }
    Names.requireOnce(
        table.rows().stream().map(row -> table.cell(row, Column.PRODUCT)), "product", reading);
  }

  /**
   * Makes products of the routes, but for those of some jobs. A listed product without a route is
   * no fault, until it is ordered.
   */
  void addProducts(List<SheetCell> jobs) {
    for (Row row : table.rows()) {
      SheetCell cell = table.cell(row, Column.PRODUCT);
      table
          .given(row, Column.ROUTING)
          .map(routing -> routeNames.require(routing, Topic.ROUTES).map(routes::get))
          .orElseGet(() -> route(cell))
          .ifPresent(route -> products.add(cell).ifPresent(name -> routeOf.put(name, route)));
    }
    Set<Route> taken = new HashSet<>(routeOf.values());
    jobs.forEach(job -> route(job).ifPresent(taken::add));
    for (Route route : routes.values()) {
      if (!taken.contains(route) && !products.has(route.cell)) {
        products.add(route.cell).ifPresent(name -> routeOf.put(name, route));
        unlisted.add(route.job);
      }
    }
  }

  /** The order of a row. Empty after a fault. */
  Optional<OrderBook.RoutedJob> order(String id, SheetCell job, SheetCell product) {
    if (product.isBlank() && route(job).isPresent()) {
      return route(job).map(route -> new OrderBook.RoutedJob(id, route, null));
    }
    return products
        .require(product, Topic.ROUTES)
        .map(name -> new OrderBook.RoutedJob(id, routeOf(name), name));
  }

  Route routeOf(String product) {
    return Objects.requireNonNull(routeOf.get(product));
  }

  boolean knows(SheetCell name) {
    return routeNames.has(name) || products.has(name);
  }

  /** The column of families in the table Products. */
  List<JobColumn> families() {
    return table.heading(Column.FAMILY).stream()
        .flatMap(
            title ->
                JobColumn.under(
                    List.of(title),
                    table.rows(),
                    table.heading(Column.PRODUCT).orElseThrow(),
                    List.of())
                    .stream())
        .toList();
  }

  /** Warns of routes that nothing orders, in a table whose title calls them jobs. */
  void noteUnordered(List<OrderBook.RoutedJob> orders) {
    Set<String> idle = new LinkedHashSet<>(unlisted);
    orders.forEach(order -> idle.remove(order.route().job));
    if (!idle.isEmpty()) {
      reading.note(
          routeNames.cell(idle.iterator().next()),
          "no order is for these, so they are not planned: " + Spelling.some(idle));
    }
  }

  private Optional<Route> route(SheetCell name) {
    return routeNames.has(name) ? routeNames.find(name).map(routes::get) : Optional.empty();
  }
}
