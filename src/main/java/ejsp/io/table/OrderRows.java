package ejsp.io.table;

import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the routes, the jobs or orders, the products and the families. */
final class OrderRows {
  private final Shop shop;
  private final WrittenTables tables;
  private final Quoting places;
  private final Quoting names;
  private final Quoting families;
  private final boolean hasOwnRoutes;

  OrderRows(Shop shop, WrittenTables tables, Quoting places) {
    this.shop = shop;
    this.tables = tables;
    this.places = places;
    names =
        new Quoting(
            Stream.concat(
                shop.jobs().stream().map(Job::id), shop.products().stream().map(Product::id)));
    families =
        new Quoting(
            Stream.of(
                    shop.families().stream(),
                    shop.jobs().stream().flatMap(job -> Stream.ofNullable(job.family())),
                    shop.products().stream().flatMap(each -> Stream.ofNullable(each.family())))
                .flatMap(some -> some));
    hasOwnRoutes = shop.jobs().stream().anyMatch(job -> job.product() == null);
  }

  /** Adds the rows, and returns the names by which the setups go. */
  List<String> add() {
    tables.drop(Topic.ROUTES, hasOwnRoutes ? Column.PRODUCT : Column.JOB);
    tables.drop(Topic.JOBS, Column.PRODUCT);
    products();
    jobs(shop.products().isEmpty() ? Topic.JOBS : Topic.ORDERS);
    if (shop.families().isEmpty()) {
      return shop.jobs().stream().map(job -> names.of(job.id())).toList();
    }
    shop.families().forEach(family -> tables.add(Topic.FAMILIES, family(family)));
    tables.retitle(Topic.SETUPS, Column.FROM, "From family");
    tables.retitle(Topic.SETUPS, Column.TO, "To family");
    return shop.families().stream().map(this::family).toList();
  }

  /** A job's name, as it is written. */
  String job(String id) {
    return names.of(id);
  }

  /** The name of a row of the setups, as it is written. */
  String setupName(String name) {
    return shop.families().isEmpty() ? job(name) : family(name);
  }

  /** A product that is named like a job with a route of its own gets a routing of another name. */
  private void products() {
    Set<String> own =
        shop.jobs().stream()
            .filter(job -> job.product() == null)
            .map(Job::id)
            .collect(Collectors.toSet());
    for (Product product : shop.products()) {
      String routing = product.id();
      while (own.contains(product.id()) && names.has(routing)) {
        routing += " routing";
      }
      String written = names.strictly(routing);
      tables.add(
          Topic.PRODUCTS,
          names.strictly(product.id()),
          family(product.family()),
          routing.equals(product.id()) ? "" : written);
      route(written, product.routing());
    }
  }

  private void jobs(Topic topic) {
    WrittenMoments releases =
        new WrittenMoments(shop.clock(), shop.jobs().stream().map(Job::release).toList(), true);
    WrittenMoments due =
        new WrittenMoments(
            shop.clock(),
            shop.jobs().stream().flatMap(job -> Stream.ofNullable(job.due())).toList(),
            true);
    if (topic == Topic.ORDERS || shop.start() != null) {
      tables.retitle(topic, Column.RELEASE, releases.title(Column.RELEASE));
    }
    tables.retitle(topic, Column.DUE, due.title(Column.DUE));
    boolean hasQuantities =
        topic == Topic.ORDERS || shop.jobs().stream().anyMatch(job -> job.quantity() != 1);
    Map<String, Product> products =
        shop.products().stream().collect(Collectors.toMap(Product::id, each -> each));
    for (Job job : shop.jobs()) {
      Product product = job.product() == null ? null : products.get(job.product());
      tables.add(
          topic,
          names.of(job.id()),
          product == null ? "" : names.strictly(product.id()),
          hasQuantities ? job.quantity() : "",
          releases.begin(job.release()),
          job.due() == null ? "" : due.end(job.due()),
          job.weight() == 1 ? "" : job.weight(),
          product != null && Objects.equals(product.family(), job.family())
              ? ""
              : family(job.family()));
      if (product == null) {
        route(names.of(job.id()), job.routing());
      }
    }
  }

  private void route(String owner, List<Operation> steps) {
    boolean isNumbered = isNumbered(steps);
    for (int at = 0; at < steps.size(); at++) {
      Operation operation = steps.get(at);
      String name = operation.name();
      double step = isNumbered && name != null ? Double.parseDouble(name) : at + 1;
      Object lag = operation.lag() == 0 ? "" : operation.lag();
      for (Map.Entry<String, Double> choice : operation.times().entrySet()) {
        tables.add(
            Topic.ROUTES,
            hasOwnRoutes ? owner : "",
            hasOwnRoutes ? "" : owner,
            step,
            places.of(choice.getKey()),
            choice.getValue(),
            lag,
            isNumbered ? "" : Quoting.alone(name));
        lag = "";
      }
    }
  }

  private String family(@Nullable String family) {
    return family == null ? "" : families.strictly(family);
  }

  /**
   * Whether a route needs no column Step name, because its steps have no names or are named by
   * rising numbers such as 10, 20, 30.
   */
  private static boolean isNumbered(List<Operation> steps) {
    long last = -1;
    for (Operation step : steps) {
      String name = step.name();
      if (name == null || !name.matches("0|[1-9]\\d{0,8}") || Long.parseLong(name) <= last) {
        return steps.stream().allMatch(each -> each.name() == null);
      }
      last = Long.parseLong(name);
    }
    // The names 1, 2, 3 need that column, since in the column Step they read back as no names.
    return !"1".equals(steps.get(0).name()) || last != steps.size();
  }
}
