package ejsp.io;

import static ejsp.io.JsonLayout.inline;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Faults;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes the field {@code state}, which a shop and the result of a replan both have. */
final class JsonState {
  private JsonState() {}

  static State read(JsonValue value) {

    JsonFields fields = new JsonFields(value, "now", "jobs", "machines", "vehicles", "chargers");
    var now = fields.amount("now");
    var jobs = fields.read(() -> byId(value, "jobs", JsonState::job));
    var machines = fields.read(() -> byId(value, "machines", JsonState::machine));
    var vehicles = fields.read(() -> byId(value, "vehicles", JsonState::vehicle));
    var chargers = fields.read(() -> byId(value, "chargers", JsonState::charger));
    return fields.build(
        () -> new State(now.get(), jobs.get(), machines.get(), vehicles.get(), chargers.get()));
  }

  static void write(String field, State state, JsonGenerator json) throws IOException {
    json.writeObjectFieldStart(field);
    JsonLayout.number(json, "now", state.now());
    byId(
        json,
        "jobs",
        state.jobs(),
        job -> {
          json.writeNumberField("done", job.done());
          JsonLayout.unlessNull(json, "location", job.location());
          JsonLayout.unlessZero(json, "ready", job.ready());
        });
    byId(
        json,
        "machines",
        state.machines(),
        machine -> {
          JsonLayout.unlessNull(json, "setUpFor", machine.setUpFor());
          JsonLayout.unlessZero(json, "ready", machine.ready());
        });
    byId(
        json,
        "vehicles",
        state.vehicles(),
        vehicle -> {
          JsonLayout.unlessNull(json, "location", vehicle.location());
          JsonLayout.unlessZero(json, "ready", vehicle.ready());
          Double charge = vehicle.charge();
          if (charge != null) {
            JsonLayout.number(json, "charge", charge);
          }
        });
    if (!state.chargers().isEmpty()) {
      byId(
          json,
          "chargers",
          state.chargers(),
          charger -> JsonLayout.unlessZero(json, "ready", charger.ready()));
    }
    json.writeEndObject();
  }

  /** The format puts a job without a location at the source, which one that has begun seldom is. */
  static Optional<String> doubtAbout(Shop shop) {
    return shop.standing().jobs().entrySet().stream()
        .filter(
            job ->
                !shop.vehicles().isEmpty()
                    && job.getValue().done() > 0
                    && job.getValue().location() == null)
        .findFirst()
        .map(
            job ->
                "state: job %s has steps done but no location, so it is taken to lie at the source, as is any other such job"
                    .formatted(job.getKey()));
  }

  private static State.OfJob job(JsonValue value) {
    value.allowOnly("done", "location", "ready");
    int done = value.optional("done").map(JsonValue::integer).orElse(0);
    String location = text(value, "location");
    double ready = value.numberOrZero("ready");
    return value.build(() -> new State.OfJob(done, location, ready));
  }

  private static State.OfMachine machine(JsonValue value) {
    value.allowOnly("setUpFor", "ready");
    String setUpFor = text(value, "setUpFor");
    double ready = value.numberOrZero("ready");
    return value.build(() -> new State.OfMachine(setUpFor, ready));
  }

  private static State.OfVehicle vehicle(JsonValue value) {
    value.allowOnly("location", "ready", "charge");
    String location = text(value, "location");
    double ready = value.numberOrZero("ready");
    Double charge = value.optional("charge").map(JsonValue::number).orElse(null);
    return value.build(() -> new State.OfVehicle(location, ready, charge));
  }

  private static State.OfCharger charger(JsonValue value) {
    value.allowOnly("ready");
    double ready = value.numberOrZero("ready");
    return value.build(() -> new State.OfCharger(ready));
  }

  private static @Nullable String text(JsonValue value, String field) {
    return value.optional(field).map(JsonValue::text).orElse(null);
  }

  private static <T> Map<String, T> byId(
      JsonValue state, String field, Function<JsonValue, T> reader) {
    Faults faults = new Faults();
    Map<String, T> entries = new LinkedHashMap<>();
    state
        .optional(field)
        .map(JsonValue::fields)
        .orElse(Map.of())
        .forEach((id, each) -> faults.check(() -> entries.put(id, reader.apply(each))));
    faults.throwIfAny();
    return entries;
  }

  private static <T> void byId(
      JsonGenerator json, String field, Map<String, T> entries, JsonLayout.ItemWriter<T> fields)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, T> entry : entries.entrySet()) {
      inline(json).writeObjectFieldStart(entry.getKey());
      fields.write(entry.getValue());
      json.writeEndObject();
    }
    json.writeEndObject();
  }
}
