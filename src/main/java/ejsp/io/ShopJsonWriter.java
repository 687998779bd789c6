package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Shop;
import ejsp.shop.ShopVersion;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes instance JSON, and leaves out what has its default. */
final class ShopJsonWriter {
  /** The newest version of the format. */
  static final int VERSION = 2;

  private final JsonGenerator json;
  private final JsonCalendarsWriter calendars;

  private ShopJsonWriter(JsonGenerator json) {
    this.json = json;
    calendars = new JsonCalendarsWriter(json);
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
      calendars.calendars(shop.calendars());
    }
    Layout layout = shop.layout();
    if (layout != null) {
      layout(layout);
    }
    JsonLayout.list(json, "machines", shop.machines(), this::machine);
    if (!shop.vehicles().isEmpty()) {
      JsonLayout.list(json, "vehicles", shop.vehicles(), this::vehicle);
    }
    if (!shop.chargers().isEmpty()) {
      JsonLayout.list(json, "chargers", shop.chargers(), each -> JsonEnergy.write(each, json));
    }
    new JsonOrdersWriter(json).write(shop);
    if (shop.tariff() != null) {
      JsonEnergy.write(shop.tariff(), json);
    }
    if (shop.state() != null) {
      JsonState.write("state", shop.state(), json);
    }
    json.writeEndObject();
  }

  private void units(Units units) throws IOException {
    inline(json).writeObjectFieldStart("units");
    JsonLayout.unlessNull(json, "time", units.time());
    JsonLayout.unlessNull(json, "power", units.power());
    json.writeEndObject();
  }

  private void layout(Layout layout) throws IOException {
    JsonLayout.list(inline(json), "locations", layout.locations(), json::writeString);
    matrix("distances", layout.distances());
    json.writeStringField("source", layout.source());
    JsonLayout.unlessNull(json, "sink", layout.sink());
  }

  private void machine(Machine machine) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", machine.id());
    if (!machine.location().equals(machine.id())) {
      json.writeStringField("location", machine.location());
    }
    speeds(machine.speeds());
    JsonLayout.unlessZero(json, "standbyPower", machine.standbyPower());
    JsonLayout.unlessZero(json, "setupPower", machine.setupPower());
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
    calendars.availability(machine.availability());
    json.writeEndObject();
  }

  private void vehicle(Vehicle vehicle) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", vehicle.id());
    speeds(vehicle.speeds());
    JsonLayout.unlessZero(json, "standbyPower", vehicle.standbyPower());
    JsonLayout.unlessZero(json, "loadTime", vehicle.loadTime());
    JsonLayout.unlessZero(json, "unloadTime", vehicle.unloadTime());
    if (vehicle.battery() != null) {
      JsonEnergy.write(vehicle.battery(), json);
    }
    calendars.availability(vehicle.availability());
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
}
