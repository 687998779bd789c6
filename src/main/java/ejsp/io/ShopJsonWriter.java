package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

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
    json.writeNumberField("version", versionOf(shop));
    json.writeStringField("name", shop.name());
    if (!shop.units().equals(Units.NONE)) {
      units(shop.units());
    }
    Layout layout = shop.layout();
    if (layout != null) {
      layout(layout);
    }
    JsonLayout.list(json, "machines", shop.machines(), this::machine);
    if (!shop.vehicles().isEmpty()) {
      JsonLayout.list(json, "vehicles", shop.vehicles(), this::vehicle);
    }
    JsonLayout.list(json, "jobs", shop.jobs(), this::job);
    json.writeEndObject();
  }

  /** Version 1 where that holds everything, so that older programs can read the file. */
  private static int versionOf(Shop shop) {
    return shop.jobs().stream().allMatch(job -> job.due() == null && job.weight() == 1)
        ? 1
        : VERSION;
  }

  private void units(Units units) throws IOException {
    inline(json).writeObjectFieldStart("units");
    if (units.time() != null) {
      json.writeStringField("time", units.time());
    }
    if (units.power() != null) {
      json.writeStringField("power", units.power());
    }
    json.writeEndObject();
  }

  private void layout(Layout layout) throws IOException {
    JsonLayout.list(inline(json), "locations", layout.locations(), json::writeString);
    matrix("distances", layout.distances());
    json.writeStringField("source", layout.source());
    if (layout.sink() != null) {
      json.writeStringField("sink", layout.sink());
    }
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
    json.writeEndObject();
  }

  private void vehicle(Vehicle vehicle) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", vehicle.id());
    speeds(vehicle.speeds());
    unlessZero("standbyPower", vehicle.standbyPower());
    json.writeEndObject();
  }

  private void job(Job job) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", job.id());
    unlessZero("release", job.release());
    if (job.due() != null) {
      number(json, "due", job.due());
    }
    if (job.weight() != 1) {
      number(json, "weight", job.weight());
    }
    JsonLayout.list(json, "operations", job.operations(), this::operation);
    json.writeEndObject();
  }

  private void operation(Operation operation) throws IOException {
    inline(json).writeStartObject();
    if (operation.name() != null) {
      json.writeStringField("name", operation.name());
    }
    json.writeObjectFieldStart("times");
    for (Map.Entry<String, Double> choice : operation.times().entrySet()) {
      number(json, choice.getKey(), choice.getValue());
    }
    json.writeEndObject();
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

  private void unlessZero(String field, double value) throws IOException {
    if (value != 0) {
      number(json, field, value);
    }
  }
}
