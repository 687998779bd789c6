package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Numbers;
import ejsp.shop.Tariff;
import java.io.IOException;
import java.util.List;

/** Reads and writes the tariff, the batteries and the chargers of instance JSON. */
final class JsonEnergy {
  private JsonEnergy() {}

  static Tariff tariff(JsonValue value) {
    JsonFields fields = new JsonFields(value, "currency", "period", "prices");
    var currency = fields.optional("currency", JsonValue::text);
    var period = fields.optional("period", JsonValue::number);
    var prices = fields.required("prices", list -> list.list(JsonEnergy::price));
    return fields.build(
        () -> new Tariff(currency.get().orElse(null), period.get().orElse(null), prices.get()));
  }

  static Battery battery(JsonValue value) {
    JsonFields fields = new JsonFields(value, "capacity", "chargePower");
    var capacity = fields.required("capacity", JsonValue::number);
    var chargePower = fields.required("chargePower", JsonValue::number);
    return fields.build(() -> new Battery(capacity.get(), chargePower.get()));
  }

  static Charger charger(JsonValue value) {
    JsonFields fields = new JsonFields(value, "id", "location");
    var id = fields.required("id", JsonValue::text);
    var location = fields.required("location", JsonValue::text);
    return fields.build(() -> new Charger(id.get(), location.get()));
  }

  static void write(Tariff tariff, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("tariff");
    JsonLayout.unlessNull(json, "currency", tariff.currency());
    Double period = tariff.period();
    if (period != null) {
      number(json, "period", period);
    }
    JsonLayout.list(json, "prices", tariff.prices(), price -> write(price, json));
    json.writeEndObject();
  }

  static void write(Battery battery, JsonGenerator json) throws IOException {
    inline(json).writeObjectFieldStart("battery");
    number(json, "capacity", battery.capacity());
    number(json, "chargePower", battery.chargePower());
    json.writeEndObject();
  }

  static void write(Charger charger, JsonGenerator json) throws IOException {
    inline(json).writeStartObject();
    json.writeStringField("id", charger.id());
    json.writeStringField("location", charger.location());
    json.writeEndObject();
  }

  private static void write(Tariff.Price price, JsonGenerator json) throws IOException {
    inline(json).writeStartArray();
    number(json, price.from());
    number(json, price.price());
    json.writeEndArray();
  }

  private static Tariff.Price price(JsonValue value) {
    List<Double> pair = value.list(JsonValue::number);
    if (pair.size() != 2) {
      throw value.error(
          "has " + Numbers.count(pair.size(), "number") + "; give two, [from, price]");
    }
    return value.build(() -> new Tariff.Price(pair.get(0), pair.get(1)));
  }
}
