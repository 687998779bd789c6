package ejsp.report;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes what the scripts need to know of a shop, as fields of an open JSON object. */
final class ShopData {
  private final JsonGenerator json;
  private final Shop shop;

  ShopData(JsonGenerator json, Shop shop) {
    this.json = json;
    this.shop = shop;
  }

  /** All that does not depend on the fleet. Takes when the finished jobs are complete, by id. */
  void write(Map<String, Double> completions) throws IOException {
    json.writeStringField("shop", shop.name());
    json.writeStringField("noun", Plants.jobWord(shop));
    json.writeBooleanField("isPlant", Plants.is(shop));
    units();
    clock();
    EnergyData.writeTariff(json, shop);
    EnergyData.writeChargers(json, shop);
    if (shop.state() != null) {
      json.writeNumberField("now", TaskPacker.rounded(shop.standing().now()));
    }
    list("jobs", shop.jobs().stream().map(Job::id));
    list("steps", shop.jobs().stream().map(ShopData::stepNames));
    json.writeArrayFieldStart("orders");
    for (Job job : shop.jobs()) {
      json.writeStartObject();
      order(job);
      if (shop.state() != null) {
        progress(job, completions.get(job.id()));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("calendars");
    for (ShiftCalendar calendar : shop.calendars()) {
      calendar(calendar);
    }
    json.writeEndArray();
    Layout layout = shop.layout();
    if (layout != null) {
      json.writeObjectField("locations", layout.locations());
      json.writeStringField("source", layout.source());
      json.writeStringField("sink", layout.sink());
    }
  }

  /** The machines, and then the vehicles. */
  void writeResources() throws IOException {
    json.writeArrayFieldStart("resources");
    for (Machine machine : shop.machines()) {
      resource("machine", machine.id(), machine.speeds(), machine.standbyPower());
      availability(machine.availability());
      json.writeNumberField("ready", TaskPacker.rounded(shop.standing().of(machine).ready()));
      json.writeNumberField("setupPower", machine.setupPower());
      json.writeEndObject();
    }
    for (Vehicle vehicle : shop.vehicles()) {
      resource("vehicle", vehicle.id(), vehicle.speeds(), vehicle.standbyPower());
      availability(vehicle.availability());
      json.writeNumberField("ready", TaskPacker.rounded(shop.standing().of(vehicle).ready()));
      json.writeStringField("location", shop.standing().of(vehicle).location());
      json.writeNumberField("loadTime", vehicle.loadTime());
      json.writeNumberField("unloadTime", vehicle.unloadTime());
      EnergyData.writeBattery(json, shop, vehicle);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static List<String> stepNames(Job job) {
    return IntStream.rangeClosed(1, job.routing().size()).mapToObj(job::stepName).toList();
  }

  private void order(Job job) throws IOException {
    json.writeNumberField("release", job.release());
    json.writeNumberField("quantity", job.quantity());
    if (job.product() != null) {
      json.writeStringField("product", job.product());
    }
    if (job.family() != null) {
      json.writeStringField("family", job.family());
    }
    Double due = job.due();
    if (due != null) {
      json.writeNumberField("due", due);
      json.writeNumberField("weight", job.weight());
    }
    if (job.routing().stream().anyMatch(step -> step.lag() > 0)) {
      list("lags", job.routing().stream().map(Operation::lag));
    }
  }

  private void progress(Job job, @Nullable Double completion) throws IOException {
    if (shop.isOpen(job)) {
      json.writeNumberField("ready", TaskPacker.rounded(shop.standing().of(job).ready()));
      return;
    }
    json.writeBooleanField("isFinished", true);
    if (completion != null) {
      json.writeNumberField("finishedAt", TaskPacker.rounded(completion));
    }
  }

  /** Values are written in their unit. The factor is for the energies that the scripts work out. */
  private void units() throws IOException {
    Units units = shop.units();
    json.writeObjectFieldStart("units");
    json.writeStringField("time", units.time());
    json.writeStringField("power", units.power());
    json.writeNumberField("energyFactor", units.energyFactor());
    if (!Double.isNaN(secondsPerTime())) {
      json.writeNumberField("secondsPerTime", secondsPerTime());
    }
    json.writeEndObject();
  }

  /** A day has a known length only on a clock. */
  private double secondsPerTime() {
    return shop.start() == null
        ? 3600 * Units.hoursIn(shop.units().time()).orElse(Double.NaN)
        : shop.clock().secondsPerUnit();
  }

  /** The scripts count dates in UTC, which has no daylight saving either. */
  private void clock() throws IOException {
    LocalDateTime start = shop.start();
    if (start != null) {
      json.writeNumberField("start", start.toInstant(ZoneOffset.UTC).toEpochMilli());
    }
  }

  private void calendar(ShiftCalendar calendar) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", calendar.name());
    json.writeNumberField("period", calendar.period());
    stretches("open", Stretch.joined(calendar.open()));
    stretches("shifts", Shifts.of(calendar, 3600 / secondsPerTime()));
    json.writeEndObject();
  }

  /** Leaves the JSON object open, so that the caller can add fields. */
  private void resource(String type, String name, List<Speed> levels, double standbyPower)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
    json.writeStringField("name", name);
    list("speeds", levels.stream().map(Speed::speed));
    list("powers", levels.stream().map(Speed::power));
    json.writeNumberField("standbyPower", standbyPower);
  }

  private void availability(Availability availability) throws IOException {
    json.writeNumberField(
        "calendar", shop.calendarOf(availability).map(shop.calendars()::indexOf).orElse(-1));
    Stream<Stretch> closures =
        Stream.concat(availability.breaks().stream(), availability.outages().stream());
    stretches("closures", Stretch.joined(closures.toList()));
    stretches("outages", Stretch.joined(availability.outages()));
  }

  private void stretches(String field, List<Stretch> stretches) throws IOException {
    list(field, stretches.stream().map(stretch -> List.of(stretch.from(), stretch.to())));
  }

  private void list(String field, Stream<?> values) throws IOException {
    json.writeObjectField(field, values.toList());
  }
}
