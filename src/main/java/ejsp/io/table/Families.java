package ejsp.io.table;

import ejsp.shop.Limits;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The family of each job and product, and whether the setups go by job, family or product. */
final class Families {
  private final Names names;
  private final OrderBook book;
  private final Reading reading;
  private final boolean areListed;
  private final Map<String, String> ofRoutes;
  private final Map<String, String> ofProducts;
  private final Map<String, String> ofJobs;

  /** The names in the order of the setups' rows and columns. */
  private Names keys;

  Families(Table list, OrderBook book, Reading reading) {
    this.book = book;
    this.reading = reading;
    names = new Names("family", Limits.PRODUCTS, reading);
    keys = book.jobs;
    list.rows().forEach(row -> list.given(row, Column.FAMILY).ifPresent(names::add));
    areListed = !names.all().isEmpty();
    Catalogue catalogue = book.catalogue;
    ofProducts = read(catalogue.families(), book.isOfProducts() ? catalogue.products : book.jobs);
    ofRoutes =
        book.isOfProducts()
            ? read(book.besideRoutes(Column.FAMILY), catalogue.routeNames)
            : Map.of();
    ofJobs = read(book.columns(Column.FAMILY), book.jobs);
  }

  /** Decides what the setups go by, from what most of their names are, or else from their title. */
  Names settle(List<SetupSheet> sheets) {
    List<SheetCell> named = sheets.stream().flatMap(SetupSheet::names).toList();
    boolean isTitled =
        sheets.stream()
            .anyMatch(sheet -> sheet.saysFamily() && (areListed || !sheet.changes().isEmpty()));
    long jobs = hits(named, book.jobs);
    long families = hits(named, names);
    long products = hits(named, book.catalogue.products);
    if (products > Math.max(jobs, families)) {
      keys = book.catalogue.products;
      requireEach(order -> order.product() != null, "product");
    } else if (families > jobs || (isTitled && (families == jobs))) {
      keys = names;
      requireEach(order -> of(order) != null, "family");
      noteUnnamed(named, sheets);
      if (!areListed) {
        // A plant's setups also cover families of which nothing is ordered.
        named.stream().filter(cell -> !SetupTable.isStart(cell, names)).forEach(names::add);
      }
    }
    return keys;
  }

  /** Lets the setups go by product, or by job if one has none, and gives the route of each. */
  List<Route> settleByRoute() {
    if (book.orders().stream().anyMatch(order -> order.product() == null)) {
      return book.orders().stream().map(OrderBook.RoutedJob::route).toList();
    }
    keys = book.catalogue.products;
    return keys.all().stream().map(book.catalogue::routeOf).toList();
  }

  /** The table that lists what the setups may name. */
  Topic home() {
    return keys.equals(names) ? Topic.FAMILIES : Topic.ROUTES;
  }

  /** The jobs, families or products by which the setups go. */
  Names keys() {
    return keys;
  }

  /** Empty if the setups go by job. */
  List<String> ofShop() {
    return keys.equals(book.jobs) ? List.of() : keys.all();
  }

  @Nullable String of(OrderBook.RoutedJob order) {
    String product = order.product();
    String own = keys.equals(book.catalogue.products) ? null : ofJobs.get(order.id());
    if (own != null) {
      return own;
    }
    if (product != null) {
      return ofProduct(product);
    }
    return book.isOfProducts() ? ofRoutes.get(order.route().job) : ofProducts.get(order.id());
  }

  @Nullable String ofProduct(String product) {
    return keys.equals(book.catalogue.products)
        ? product
        : ofProducts.getOrDefault(product, ofRoutes.get(book.catalogue.routeOf(product).job));
  }

  private Map<String, String> read(List<JobColumn> columns, Names owners) {
    // After a fault the empty name stands in, and the reading ends before it is used.
    return JobValues.of(
        columns,
        owners,
        "family",
        reading,
        cell -> (areListed ? names.require(cell, Topic.FAMILIES) : names.add(cell)).orElse(""));
  }

  private void requireEach(Predicate<OrderBook.RoutedJob> hasOne, String what) {
    List<String> lacking =
        book.orders().stream().filter(hasOne.negate()).map(OrderBook.RoutedJob::id).toList();
    if (!lacking.isEmpty()) {
      reading.refuse(
          book.jobs.cell(lacking.get(0)),
          "the setups go by %s, but these have none: %s; give each one, in a column %s"
              .formatted(what, Spelling.some(lacking), StringUtils.capitalize(what)));
    }
  }

  /** A family that the setups do not name is probably mistyped here or there. */
  private void noteUnnamed(List<SheetCell> named, List<SetupSheet> sheets) {
    Set<String> unnamed = new LinkedHashSet<>(names.all());
    named.stream()
        .filter(names::has)
        .forEach(cell -> unnamed.remove(names.find(cell).orElseThrow()));
    Optional<SheetCell> unknown =
        named.stream()
            .filter(cell -> !names.has(cell) && !SetupTable.isStart(cell, names))
            .findFirst();
    if (areListed) {
      return;
    }
    if (!unnamed.isEmpty() && sheets.stream().noneMatch(SetupSheet::hasDefault)) {
      reading.note(
          names.cell(unnamed.iterator().next()),
          "no setup names these families, so changes to and from them take no time: "
              + Spelling.some(unnamed));
    }
    unknown.ifPresent(
        cell ->
            reading.note(
                cell,
                "nothing is of the family %s; see that it is spelt right".formatted(cell.shown())));
  }

  private static long hits(List<SheetCell> cells, Names names) {
    return cells.stream().filter(names::has).count();
  }
}
