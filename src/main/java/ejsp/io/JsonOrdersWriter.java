package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.Shop;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes the products and the jobs of instance JSON. */
final class JsonOrdersWriter {
  private final JsonGenerator json;

  JsonOrdersWriter(JsonGenerator json) {
    this.json = json;
  }

  void write(Shop shop) throws IOException {
    if (!shop.products().isEmpty()) {
      JsonLayout.list(json, "products", shop.products(), this::product);
    }
    Map<String, Product> products =
        shop.products().stream().collect(Collectors.toMap(Product::id, each -> each));
    JsonLayout.list(json, "jobs", shop.jobs(), job -> job(job, products.get(job.product())));
  }

  private void product(Product product) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", product.id());
    JsonLayout.unlessNull(json, "family", product.family());
    JsonLayout.list(json, "operations", product.routing(), this::operation);
    json.writeEndObject();
  }

  private void job(Job job, @Nullable Product product) throws IOException {
    (product == null ? json : inline(json)).writeStartObject();
    json.writeStringField("id", job.id());
    JsonLayout.unlessNull(json, "product", job.product());
    if (job.quantity() != 1) {
      number(json, "quantity", job.quantity());
    }
    if (product == null || !Objects.equals(product.family(), job.family())) {
      JsonLayout.unlessNull(json, "family", job.family());
    }
    JsonLayout.unlessZero(json, "release", job.release());
    if (job.due() != null) {
      number(json, "due", job.due());
    }
    if (job.weight() != 1) {
      number(json, "weight", job.weight());
    }
    if (product == null) {
      JsonLayout.list(json, "operations", job.routing(), this::operation);
    }
    json.writeEndObject();
  }

  private void operation(Operation operation) throws IOException {
    inline(json).writeStartObject();
    JsonLayout.unlessNull(json, "name", operation.name());
    json.writeObjectFieldStart("times");
    for (Map.Entry<String, Double> choice : operation.times().entrySet()) {
      number(json, choice.getKey(), choice.getValue());
    }
    json.writeEndObject();
    JsonLayout.unlessZero(json, "lag", operation.lag());
    json.writeEndObject();
  }
}
