package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Product;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.ShopVersion;
import ejsp.shop.Speed;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes instance JSON, and leaves out what has its default. */
final class ShopJsonWriter {
  /** The newest version of the format. */
  static final int VERSION = 2;

  private final JsonGenerator json;

  private ShopJsonWriter(JsonGenerator json) {
    this.json = json;
  }

  static void write(Shop shop, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonLayout.generator(out)) {
      new ShopJsonWriter(json).shop(shop);
    }
  }

  private void shop(Shop shop) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", ShopVersion.of(shop));
    json.writeStringField("name", shop.name());
    if (!shop.units().equals(Units.NONE)) {
      units(shop.units());
    }
    if (shop.start() != null) {
      json.writeStringField("start", shop.start().toString());
    }
    if (!shop.families().isEmpty()) {
      JsonLayout.list(inline(json), "families", shop.families(), json::writeString);
    }
    if (!shop.calendars().isEmpty()) {
      calendars(shop.calendars());
    }
    Layout layout = shop.layout();
    if (layout != null) {
      layout(layout);
    }
    JsonLayout.list(json, "machines", shop.machines(), this::machine);
    if (!shop.vehicles().isEmpty()) {
      JsonLayout.list(json, "vehicles", shop.vehicles(), this::vehicle);
    }
    if (!shop.products().isEmpty()) {
      JsonLayout.list(json, "products", shop.products(), this::product);
    }
    Map<String, Product> products =
        shop.products().stream().collect(Collectors.toMap(Product::id, each -> each));
    JsonLayout.list(json, "jobs", shop.jobs(), job -> job(job, products.get(job.product())));
    json.writeEndObject();
  }

  private void units(Units units) throws IOException {
    inline(json).writeObjectFieldStart("units");
    unlessNull("time", units.time());
    unlessNull("power", units.power());
    json.writeEndObject();
  }

  private void layout(Layout layout) throws IOException {
    JsonLayout.list(inline(json), "locations", layout.locations(), json::writeString);
    matrix("distances", layout.distances());
    json.writeStringField("source", layout.source());
    unlessNull("sink", layout.sink());
  }

  private void machine(Machine machine) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", machine.id());
    if (!machine.location().equals(machine.id())) {
      json.writeStringField("location", machine.location());
    }
    speeds(machine.speeds());
    unlessZero("standbyPower", machine.standbyPower());
    unlessZero("setupPower", machine.setupPower());
    if (!machine.setups().first().isEmpty()) {
      JsonLayout.list(
          inline(json), "firstSetups", machine.setups().first(), time -> number(json, time));
    }
    if (machine.setups().between().size() > 0) {
      matrix("setups", machine.setups().between());
    }
    if (machine.setupAhead()) {
      json.writeBooleanField("setupAhead", true);
    }
    availability(machine.availability());
    json.writeEndObject();
  }

  private void vehicle(Vehicle vehicle) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", vehicle.id());
    speeds(vehicle.speeds());
    unlessZero("standbyPower", vehicle.standbyPower());
    unlessZero("loadTime", vehicle.loadTime());
    unlessZero("unloadTime", vehicle.unloadTime());
    availability(vehicle.availability());
    json.writeEndObject();
  }

  private void calendars(List<ShiftCalendar> calendars) throws IOException {
    json.writeObjectFieldStart("calendars");
    for (ShiftCalendar calendar : calendars) {
      json.writeObjectFieldStart(calendar.name());
      number(json, "period", calendar.period());
      stretches("open", calendar.open());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void availability(Availability availability) throws IOException {
    unlessNull("calendar", availability.calendar());
    stretches("breaks", availability.breaks());
    stretches("outages", availability.outages());
  }

  private void stretches(String field, List<Stretch> stretches) throws IOException {
    if (!stretches.isEmpty()) {
      JsonLayout.list(inline(json), field, stretches, this::stretch);
    }
  }

  private void stretch(Stretch stretch) throws IOException {
    json.writeStartArray();
    number(json, stretch.from());
    number(json, stretch.to());
    json.writeEndArray();
  }

  private void product(Product product) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", product.id());
    unlessNull("family", product.family());
    JsonLayout.list(json, "operations", product.routing(), this::operation);
    json.writeEndObject();
  }

  private void job(Job job, @Nullable Product product) throws IOException {
    (product == null ? json : inline(json)).writeStartObject();
    json.writeStringField("id", job.id());
    unlessNull("product", job.product());
    if (job.quantity() != 1) {
      number(json, "quantity", job.quantity());
    }
    if (product == null || !Objects.equals(product.family(), job.family())) {
      unlessNull("family", job.family());
    }
    unlessZero("release", job.release());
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
    unlessNull("name", operation.name());
    json.writeObjectFieldStart("times");
    for (Map.Entry<String, Double> choice : operation.times().entrySet()) {
      number(json, choice.getKey(), choice.getValue());
    }
    json.writeEndObject();
    unlessZero("lag", operation.lag());
    json.writeEndObject();
  }

  private void speeds(List<Speed> speeds) throws IOException {
    if (!speeds.equals(Speed.DEFAULT)) {
      JsonLayout.list(json, "speeds", speeds, this::speed);
    }
  }

  private void speed(Speed level) throws IOException {
    inline(json).writeStartObject();
    number(json, "speed", level.speed());
    number(json, "power", level.power());
    json.writeEndObject();
  }

  private void matrix(String field, Matrix matrix) throws IOException {
    json.writeArrayFieldStart(field);
    for (int from = 0; from < matrix.size(); from++) {
      inline(json).writeStartArray();
      for (double value : matrix.row(from)) {
        number(json, value);
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void unlessNull(String field, @Nullable String text) throws IOException {
    if (text != null) {
      json.writeStringField(field, text);
    }
  }

  private void unlessZero(String field, double value) throws IOException {
    if (value != 0) {
      number(json, field, value);
    }
  }
}
