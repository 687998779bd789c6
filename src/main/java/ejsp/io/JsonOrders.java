package ejsp.io;

import ejsp.shop.Job;
import ejsp.shop.Limits;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;

/** Reads the products and the jobs of instance JSON. */
final class JsonOrders {
  private final List<Product> products = new ArrayList<>();
  private final Map<String, Product> byId = new LinkedHashMap<>();
  private boolean hasAllProducts;

  /** Reads the products, and leaves their faults with the fields of the shop. */
  JsonOrders(JsonValue root, JsonFields fields) {
    fields.check(
        () -> {
          products.addAll(root.listOrEmpty("products", JsonOrders::product));
          hasAllProducts = true;
        });
    products.forEach(product -> byId.putIfAbsent(product.id(), product));
  }

  List<Product> products() {
    return products;
  }

  /** No jobs are read while a product has a fault, which each of its orders would only repeat. */
  List<Job> jobs(JsonValue list) {
    if (!hasAllProducts) {
      return List.of();
    }
    Limits.requireRoutings(
        "",
        list.textsIn("product")
            .map(byId::get)
            .filter(Objects::nonNull)
            .map(Product::routing)
            .toList());
    return list.list(this::job);
  }

  private static Product product(JsonValue value) {
    JsonFields fields = new JsonFields(value, "id", "family", "operations");
    var id = fields.required("id", JsonValue::text);
    var family = fields.optional("family", JsonValue::text);
    var routing = fields.required("operations", list -> list.list(JsonOrders::operation));
    return fields.build(() -> new Product(id.get(), family.get().orElse(null), routing.get()));
  }

  private Job job(JsonValue value) {
    JsonFields fields =
        new JsonFields(
            value, "id", "release", "due", "weight", "operations", "product", "quantity", "family");
    var id = fields.required("id", JsonValue::text);
    var release = fields.amount("release");
    var due = fields.optional("due", JsonValue::number);
    var weight = fields.optional("weight", JsonValue::number);
    var quantity = fields.optional("quantity", JsonValue::number);
    var family = fields.optional("family", JsonValue::text);
    var product = fields.optional("product", name -> productOf(value, name));
    Supplier<List<Operation>> routing =
        value.has("product")
            ? () -> product.get().orElseThrow().routing()
            : fields.required("operations", list -> list.list(JsonOrders::operation));
    return fields.build(
        () ->
            new Job(
                id.get(),
                release.get(),
                routing.get(),
                due.get().orElse(null),
                weight.get().orElse(1.0),
                product.get().map(Product::id).orElse(null),
                quantity.get().orElse(1.0),
                family.get().or(() -> product.get().map(Product::family)).orElse(null)));
  }

  private Product productOf(JsonValue job, JsonValue name) {
    if (job.has("operations")) {
      throw job.error("has both a product and operations; remove one of them");
    }
    Product product = byId.get(name.text());
    if (product == null) {
      throw name.error(
          "is '%s', which is not among the products; %s"
              .formatted(
                  name.text(),
                  byId.isEmpty()
                      ? "list it there"
                      : "use one of "
                          + StringUtils.abbreviate(String.join(", ", byId.keySet()), 200)));
    }
    return product;
  }

  private static Operation operation(JsonValue value) {
    JsonFields fields = new JsonFields(value, "name", "times", "lag");
    var name = fields.optional("name", JsonValue::text);
    var times = fields.required("times", JsonOrders::times);
    var lag = fields.amount("lag");
    return fields.build(() -> new Operation(times.get(), name.get().orElse(null), lag.get()));
  }

  private static Map<String, Double> times(JsonValue value) {
    Map<String, Double> times = new LinkedHashMap<>();
    value.fields().forEach((machine, time) -> times.put(machine, time.number()));
    return times;
  }
}
