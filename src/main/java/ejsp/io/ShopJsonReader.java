package ejsp.io;

import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads instance JSON; see {@code docs/formats.md}. */
final class ShopJsonReader {

  private ShopJsonReader() {}

  static Shop read(String text, String defaultName) {
    ShopCensus.requireWithinLimits(text);
    JsonValue root = JsonText.read(new StringReader(text), parser -> JsonValue.next(parser, ""));
    root.requireVersion(ShopJsonWriter.VERSION);

    JsonFields fields =
        new JsonFields(
            root,
            "$schema",
            "version",
            "name",
            "description",
            "units",
            "start",
            "families",
            "calendars",
            "products",
            "locations",
            "distances",
            "source",
            "sink",
            "machines",
            "vehicles",
            "chargers",
            "tariff",
            "jobs",
            "state");
    var name = fields.optional("name", JsonValue::text);
    JsonOrders orders = new JsonOrders(root, fields);
    var jobs = fields.required("jobs", orders::jobs);
    var machines = fields.required("machines", list -> list.list(ShopJsonReader::machine));
    var vehicles = fields.read(() -> root.listOrEmpty("vehicles", ShopJsonReader::vehicle));
    var layout = layout(root, fields);
    var units = fields.optional("units", ShopJsonReader::units);
    var start = fields.optional("start", JsonCalendars::start);
    var families = fields.read(() -> root.listOrEmpty("families", JsonValue::text));
    var calendars = fields.optional("calendars", JsonCalendars::calendars);
    var state = fields.optional("state", JsonState::read);
    var chargers = fields.read(() -> root.listOrEmpty("chargers", JsonEnergy::charger));
    var tariff = fields.optional("tariff", JsonEnergy::tariff);
    fields.confirm();
    return new Shop(
        name.get().orElse(defaultName),
        jobs.get(),
        machines.get(),
        vehicles.get(),
        layout.get().orElse(null),
        units.get().orElse(Units.NONE),
        start.get().orElse(null),
        families.get(),
        orders.products(),
        calendars.get().orElse(List.of()),
        state.get().orElse(null),
        chargers.get(),
        tariff.get().orElse(null));
  }

  private static Units units(JsonValue value) {
    value.allowOnly("time", "power");
    String time = value.optional("time").map(JsonValue::text).orElse(null);
    String power = value.optional("power").map(JsonValue::text).orElse(null);
    return value.build(() -> new Units(time, power));
  }

  private static Supplier<Optional<Layout>> layout(JsonValue root, JsonFields fields) {
    if (!root.has("locations") && !root.has("distances")) {
      return Optional::empty;
    }
    var locations = fields.required("locations", list -> list.list(JsonValue::text));
    var distances = fields.required("distances", ShopJsonReader::matrix);
    var source = fields.required("source", JsonValue::text);
    var sink = fields.optional("sink", JsonValue::text);
    return () ->
        Optional.of(
            new Layout(locations.get(), distances.get(), source.get(), sink.get().orElse(null)));
  }

  private static Machine machine(JsonValue value) {
    JsonFields fields =
        new JsonFields(
            value,
            "id",
            "location",
            "speeds",
            "standbyPower",
            "setupPower",
            "firstSetups",
            "setups",
            "setupAhead",
            "calendar",
            "breaks",
            "outages");
    var id = fields.required("id", JsonValue::text);
    var location = fields.optional("location", JsonValue::text);
    var speeds = fields.read(() -> speeds(value));
    var standbyPower = fields.amount("standbyPower");
    var setupPower = fields.amount("setupPower");
    var first = fields.read(() -> value.listOrEmpty("firstSetups", JsonValue::number));
    var between = fields.optional("setups", ShopJsonReader::matrix);
    var ahead = fields.optional("setupAhead", JsonValue::bool);
    var availability = JsonCalendars.availability(value, fields);
    return fields.build(
        () ->
            new Machine(
                id.get(),
                location.get().orElseGet(id),
                speeds.get(),
                standbyPower.get(),
                setupPower.get(),
                new Setups(first.get(), between.get().orElse(Matrix.EMPTY)),
                availability.get(),
                ahead.get().orElse(false)));
  }

  private static Vehicle vehicle(JsonValue value) {

    JsonFields fields =
        new JsonFields(
            value,
            "id",
            "speeds",
            "standbyPower",
            "loadTime",
            "unloadTime",
            "battery",
            "calendar",
            "breaks",
            "outages");
    var id = fields.required("id", JsonValue::text);
    var speeds = fields.read(() -> speeds(value));
    var standbyPower = fields.amount("standbyPower");
    var load = fields.amount("loadTime");
    var unload = fields.amount("unloadTime");
    var battery = fields.optional("battery", JsonEnergy::battery);
    var availability = JsonCalendars.availability(value, fields);
    return fields.build(
        () ->
            new Vehicle(
                id.get(),
                speeds.get(),
                standbyPower.get(),
                availability.get(),
                load.get(),
                unload.get(),
                battery.get().orElse(null)));
  }

  private static List<Speed> speeds(JsonValue resource) {
    return resource
        .optional("speeds")
        .map(list -> list.list(ShopJsonReader::speed))
        .orElse(Speed.DEFAULT);
  }

  private static Speed speed(JsonValue value) {
    value.allowOnly("speed", "power");
    double speed = value.get("speed").number();
    double power = value.numberOrZero("power");
    return value.build(() -> new Speed(speed, power));
  }

  private static Matrix matrix(JsonValue value) {
    double[][] rows =
        value
            .list(row -> row.list(JsonValue::number).stream().mapToDouble(x -> x).toArray())
            .toArray(double[][]::new);
    return value.build(() -> Matrix.of(rows));
  }
}
