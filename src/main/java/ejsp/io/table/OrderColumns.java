package ejsp.io.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Decides from the cells whether a list of jobs orders products, and which columns say so. */
final class OrderColumns {
  private final Set<String> routes;
  private final Set<String> products;
  private final boolean hasProductList;
  private final String routesTitle;
  private final Reading reading;

  OrderColumns(RouteRows typed, Table productList, Reading reading) {
    this.reading = reading;
    routesTitle = Spelling.letters(typed.jobTitle());
    routes =
        typed.rows().stream()
            .map(row -> Spelling.key(row.job().text()))
            .collect(Collectors.toSet());
    products = new HashSet<>(routes);
    productList.rows().stream()
        .filter(row -> productList.filled(row, Column.ROUTING).isPresent())
        .forEach(row -> products.add(key(row, productList.heading(Column.PRODUCT).orElseThrow())));
    hasProductList = !productList.rows().isEmpty();
  }

  void settle(Topic topic, Header header, List<Row> rows) {
    // Of several titles that could name the job, the one that the routes have does.
    header.candidates(Column.JOB).stream()
        .filter(title -> Spelling.letters(title.text()).equals(routesTitle))
        .findFirst()
        .ifPresent(title -> header.known.put(Column.JOB, title));
    header.known.remove(Column.PRODUCT);
    Optional<SheetCell> product =
        header.candidates(Column.PRODUCT).stream()
            .max(Comparator.comparingLong(title -> hits(rows, title, products)));
    Optional<SheetCell> order = header.candidates(Column.ORDER).stream().findFirst();
    if (product.isEmpty()
        || !order
            .map(title -> ordersProducts(rows, title, product.get()))
            .orElse(topic == Topic.ORDERS)) {
      return;
    }
    if (topic == Topic.ORDERS || reading.additions().countsColumn(Addition.ORDERS, product.get())) {
      SheetCell job = order.orElse(product.get());
      header.known.put(Column.JOB, job);
      header.known.put(Column.PRODUCT, product.get());
      boolean repeats =
          rows.stream().map(row -> row.under(job).text()).distinct().count() < rows.size();
      header.candidates(Column.LINE).stream()
          .filter(title -> repeats && !title.equals(product.get()))
          .findFirst()
          .ifPresent(title -> header.known.put(Column.LINE, title));
    }
  }

  /** Where the orders have routes of their own, a column of products only describes them. */
  private boolean ordersProducts(List<Row> rows, SheetCell order, SheetCell product) {
    long named = hits(rows, product, products);
    if (hasProductList
        && named == rows.stream().filter(row -> !row.under(product).isBlank()).count()) {
      return true;
    }
    long own = hits(rows, order, routes);
    return own == 0 || (named > 0 && own < rows.size());
  }

  private static long hits(List<Row> rows, SheetCell title, Set<String> names) {
    return rows.stream()
        .map(row -> key(row, title))
        .filter(key -> !key.isEmpty() && names.contains(key))
        .count();
  }

  private static String key(Row row, SheetCell title) {
    return Spelling.key(row.under(title).text());
  }
}
