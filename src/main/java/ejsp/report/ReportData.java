package ejsp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Pick;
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
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Writes what the scripts know of a report. {@code activities.js} reads the tasks. */
final class ReportData {
  private final JsonGenerator json;

  private ReportData(JsonGenerator json) {
    this.json = json;
  }

  static String json(List<CheckedResult> results, int selected) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      new ReportData(json).report(results, selected);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void report(List<CheckedResult> results, int selected) throws IOException {
    json.writeStartObject();
    shop(results.get(0).shop);
    json.writeNumberField("selected", selected);
    json.writeBooleanField("hasPower", PowerData.of(results).isStated());
    picks(new Picks(results));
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
    units(shop.units());
    names("jobs", shop.jobs().stream().map(Job::id).toList());
    steps(shop.jobs());
    Layout layout = shop.layout();
    if (layout != null) {
      names("locations", layout.locations());
      json.writeStringField("source", layout.source());
      json.writeStringField("sink", layout.sink());
    }
  }

  /** What people call each step, by job. */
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

  /** Energies are written in their unit already; the factor is for those that scripts work out. */
  private void units(Units units) throws IOException {
    json.writeObjectFieldStart("units");
    json.writeStringField("time", units.time());
    json.writeStringField("power", units.power());
    json.writeStringField("energy", units.energy());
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

  private void picks(Picks picks) throws IOException {
    names("varying", picks.varying().stream().map(Criterion::toString).toList());
    List<Double> makespans = picks.makespans();
    picksAmong(makespans.size(), picks);
    // The picks for every deadline are found here, so that the page needs no second definition.
    json.writeArrayFieldStart("deadlines");
    for (int index = 0; index < makespans.size(); index++) {
      json.writeStartObject();
      json.writeNumberField("makespan", makespans.get(index));
      picksAmong(index + 1, picks);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void picksAmong(int fastest, Picks picks) throws IOException {
    json.writeObjectFieldStart("picks");
    for (Pick pick : picks.offered()) {
      json.writeNumberField(pick.label(), picks.among(fastest, pick));
    }
    json.writeEndObject();
  }

  private void result(CheckedResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("label", result.label);
    json.writeNumberField("fleet", result.shop.vehicles().size());
    Double bound = result.bounds.get(Objective.MAKESPAN);
    if (bound != null) {
      json.writeNumberField("bound", bound);
    }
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

  /** Leaves the object open. */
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
    double factor = result.shop.units().energyFactor();
    for (int index = 0; index < result.schedules.size(); index++) {
      Schedule schedule = result.schedules.get(index);
      json.writeStartObject();
      json.writeNumberField("result", resultIndex);
      json.writeNumberField("number", index + 1);
      for (Criterion objective : Criteria.PAPER) {
        double value = schedule.objectives().get(objective);
        json.writeNumberField(
            objective.toString(), objective == Objective.ENERGY ? factor * value : value);
      }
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
