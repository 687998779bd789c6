package ejsp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Writes the JSON from which the scripts draw a report. {@link TaskLists} writes its tasks. */
final class ReportData {
  private final JsonGenerator json;

  private final List<CheckedResult> results;
  private final Picks picks;
  private final Units units;

  private ReportData(JsonGenerator json, List<CheckedResult> results) {
    this.json = json;
    this.results = results;
    picks = new Picks(results);
    units = results.get(0).shop.units();
  }

  static String json(List<CheckedResult> results, int selected) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new ReportData(json, results).report(selected);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void report(int selected) throws IOException {
    json.writeStartObject();
    shop(results.get(0).shop);
    json.writeNumberField("selected", selected);
    boolean hasPower = PowerData.of(results).isStated();
    json.writeBooleanField("hasPower", hasPower);
    criteria(hasPower);
    picks();
    json.writeArrayFieldStart("results");
    for (CheckedResult result : results) {
      result(result);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("schedules");
    for (int index = 0; index < results.size(); index++) {
      schedules(results.get(index), index);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void shop(Shop shop) throws IOException {
    json.writeStringField("shop", shop.name());
    units();
    names("jobs", shop.jobs().stream().map(Job::id).toList());
    steps(shop.jobs());
    dueTimes(shop.jobs());
    Layout layout = shop.layout();
    if (layout != null) {
      names("locations", layout.locations());
      json.writeStringField("source", layout.source());
      json.writeStringField("sink", layout.sink());
    }
  }

  /** Writes, for each job, the names that the shop gives its steps. */
  private void steps(List<Job> jobs) throws IOException {
    json.writeArrayFieldStart("steps");
    for (Job job : jobs) {
      String[] names =
          IntStream.rangeClosed(1, job.operations().size())
              .mapToObj(job::stepName)
              .toArray(String[]::new);
      json.writeArray(names, 0, names.length);
    }
    json.writeEndArray();
  }

  /** Writes each job's due time and weight, or null for a job without a due time. */
  private void dueTimes(List<Job> jobs) throws IOException {
    json.writeArrayFieldStart("dueTimes");
    for (Job job : jobs) {
      Double due = job.due();
      if (due == null) {
        json.writeNull();
      } else {
        json.writeStartObject();
        json.writeNumberField("due", due);
        json.writeNumberField("weight", job.weight());
        json.writeEndObject();
      }
    }
    json.writeEndArray();
  }

  /** Values are written in their unit. The factor is for the energies that the scripts work out. */
  private void units() throws IOException {
    json.writeObjectFieldStart("units");
    json.writeStringField("time", units.time());
    json.writeStringField("power", units.power());
    json.writeNumberField("energyFactor", units.energyFactor());
    OptionalDouble hours = Units.hoursIn(units.time());
    if (hours.isPresent()) {
      json.writeNumberField("secondsPerTime", 3600 * hours.getAsDouble());
    }
    json.writeEndObject();
  }

  private void names(String field, List<String> names) throws IOException {
    json.writeFieldName(field);
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }

  /** The scripts loop over this list, so they need no change for a new criterion. */
  private void criteria(boolean hasPower) throws IOException {
    json.writeArrayFieldStart("criteria");
    for (Criterion criterion : picks.criteria()) {
      json.writeStartObject();
      json.writeStringField("key", criterion.toString());
      json.writeStringField("title", criterion.title());
      json.writeStringField("unit", criterion.unit(units));
      json.writeStringField("pick", criterion.superlative());
      json.writeBooleanField("varies", picks.varying().contains(criterion));
      json.writeBooleanField("isShown", hasPower || criterion != Objective.ENERGY);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void picks() throws IOException {
    json.writeStringField("favourite", picks.favourite().orElse(null));
    List<Double> makespans = picks.makespans();
    picksAmong(makespans.size());
    // The picks for every deadline are found here, so that the page needs no second definition.
    json.writeArrayFieldStart("deadlines");
    for (int index = 0; index < makespans.size(); index++) {
      json.writeStartObject();
      json.writeNumberField("makespan", makespans.get(index));
      picksAmong(index + 1);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void picksAmong(int fastest) throws IOException {
    json.writeObjectFieldStart("picks");
    for (Map.Entry<String, Integer> pick : picks.offeredAmong(fastest).entrySet()) {
      json.writeNumberField(pick.getKey(), pick.getValue());
    }
    json.writeEndObject();
  }

  private void result(CheckedResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", result.label);
    json.writeNumberField("fleet", result.shop.vehicles().size());
    bounds(result.bounds);
    json.writeArrayFieldStart("resources");
    for (Machine machine : result.shop.machines()) {
      resource("machine", machine.id(), machine.speeds(), machine.standbyPower());
      json.writeNumberField("setupPower", machine.setupPower());
      json.writeEndObject();
    }
    for (Vehicle vehicle : result.shop.vehicles()) {
      resource("vehicle", vehicle.id(), vehicle.speeds(), vehicle.standbyPower());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /** A bound of 0 is left out, since it tells the reader nothing. */
  private void bounds(Map<Criterion, Double> bounds) throws IOException {
    json.writeObjectFieldStart("bounds");
    for (Criterion criterion : picks.criteria()) {
      double bound = bounds.getOrDefault(criterion, 0.0);
      if (bound != 0) {
        value(criterion, bound);
      }
    }
    json.writeEndObject();
  }

  private void value(Criterion criterion, double value) throws IOException {
    json.writeNumberField(criterion.toString(), criterion.unitFactor(units) * value);
  }

  /** Leaves the JSON object open, so that the caller can add fields. */
  private void resource(String type, String name, List<Speed> levels, double standbyPower)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
    json.writeStringField("name", name);
    numbers("speeds", levels.stream().map(Speed::speed).toList());
    numbers("powers", levels.stream().map(Speed::power).toList());
    json.writeNumberField("standbyPower", standbyPower);
  }

  private void schedules(CheckedResult result, int resultIndex) throws IOException {
    TaskLists tasks = new TaskLists(result.shop);
    double factor = units.energyFactor();
    for (int index = 0; index < result.schedules.size(); index++) {
      Schedule schedule = result.schedules.get(index);
      json.writeStartObject();
      json.writeNumberField("result", resultIndex);
      json.writeNumberField("number", index + 1);
      json.writeObjectFieldStart("values");
      for (Criterion criterion : picks.criteria()) {
        value(criterion, schedule.objectives().get(criterion));
      }
      json.writeEndObject();
      List<Double> terms = Objects.requireNonNull(schedule.energy()).terms();
      numbers("terms", terms.stream().map(term -> factor * term).toList());
      json.writeFieldName("tasks");
      json.writeRawValue(tasks.json(schedule));
      json.writeEndObject();
    }
  }

  private void numbers(String field, List<Double> numbers) throws IOException {
    json.writeFieldName(field);
    json.writeArray(numbers.stream().mapToDouble(number -> number).toArray(), 0, numbers.size());
  }
}
