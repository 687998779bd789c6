package ejsp.report;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Schedule;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.util.Optional;

/**
 * Writes what the scripts need to know of tariffs and batteries, as fields of an open JSON object.
 */
final class EnergyData {

  private EnergyData() {}

  static void writeTariff(JsonGenerator json, Shop shop) throws IOException {
    Tariff tariff = shop.tariff();
    if (tariff == null) {
      return;
    }
    json.writeObjectFieldStart("tariff");
    json.writeObjectField("times", tariff.prices().stream().map(Tariff.Price::from).toList());
    json.writeObjectField("prices", tariff.prices().stream().map(Tariff.Price::price).toList());
    Double period = tariff.period();
    if (period != null) {
      json.writeNumberField("period", period);
    }
    if (tariff.end().isPresent()) {
      json.writeNumberField("end", tariff.end().getAsDouble());
    }
    json.writeEndObject();
  }

  static void writeChargers(JsonGenerator json, Shop shop) throws IOException {
    json.writeArrayFieldStart("chargers");
    for (Charger charger : shop.chargers()) {
      json.writeStartObject();
      json.writeStringField("name", charger.id());
      json.writeStringField("location", charger.location());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void writeBattery(JsonGenerator json, Shop shop, Vehicle vehicle) throws IOException {
    Battery battery = vehicle.battery();
    if (battery != null) {
      json.writeObjectFieldStart("battery");
      json.writeNumberField("capacity", battery.capacity());
      json.writeNumberField("first", shop.standing().chargeOf(vehicle));
      json.writeEndObject();
    }
  }

  static void writeSaving(JsonGenerator json, CompiledShop shop, Schedule schedule)
      throws IOException {
    Optional<Saving> saving = Saving.of(shop, schedule);
    if (saving.isPresent()) {
      json.writeObjectFieldStart("saving");
      json.writeNumberField("amount", saving.get().amount());
      json.writeNumberField("earliestCost", saving.get().earliestCost());
      json.writeStringField("words", saving.get().inWords("This schedule"));
      json.writeEndObject();
    }
  }
}
