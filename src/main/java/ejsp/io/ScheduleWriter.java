package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Charge;
import ejsp.schedule.Criterion;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import java.io.IOException;
import java.util.List;

/** Writes the schedules of one result. */
final class ScheduleWriter {
  private final JsonGenerator json;

  ScheduleWriter(JsonGenerator json) {
    this.json = json;
  }

  void write(Schedule schedule) throws IOException {
    json.writeStartObject();
    inline(json).writeObjectFieldStart("objectives");
    for (Criterion objective : schedule.objectives().criteria()) {
      number(json, objective.toString(), schedule.objectives().get(objective));
    }
    json.writeEndObject();
    if (schedule.energy() != null) {
      energy(schedule.energy().terms());
    }
    entries(Tasks.of(schedule));
    json.writeEndObject();
  }

  void tasks(String field, Tasks tasks) throws IOException {
    json.writeObjectFieldStart(field);
    entries(tasks);
    json.writeEndObject();
  }

  private void entries(Tasks tasks) throws IOException {
    JsonLayout.list(json, "operations", tasks.operations(), this::operation);
    JsonLayout.list(json, "transports", tasks.transports(), this::transport);
    if (!tasks.charges().isEmpty()) {
      JsonLayout.list(json, "charges", tasks.charges(), this::charge);
    }
  }

  private void energy(List<Double> terms) throws IOException {
    inline(json).writeObjectFieldStart("energyTerms");
    for (int term = 0; term < terms.size(); term++) {
      number(json, "E" + (term + 1), terms.get(term));
    }
    json.writeEndObject();
  }

  private void operation(Processing entry) throws IOException {
    startEntry(entry.job(), entry.step());
    json.writeStringField("machine", entry.machine());
    number(json, "speed", entry.speed());
    number(json, "setupStart", entry.setupStart());
    number(json, "start", entry.start());
    number(json, "end", entry.end());
    json.writeEndObject();
  }

  private void transport(Transport entry) throws IOException {
    startEntry(entry.job(), entry.step());
    json.writeStringField("vehicle", entry.vehicle());
    number(json, "speed", entry.speed());
    number(json, "emptyStart", entry.emptyStart());
    number(json, "pickup", entry.pickup());
    number(json, "dropoff", entry.dropoff());
    json.writeEndObject();
  }

  private void charge(Charge entry) throws IOException {
    inline(json).writeStartObject();
    json.writeStringField("vehicle", entry.vehicle());
    json.writeStringField("charger", entry.charger());
    number(json, "speed", entry.speed());
    number(json, "emptyStart", entry.emptyStart());
    number(json, "start", entry.start());
    number(json, "end", entry.end());
    json.writeEndObject();
  }

  private void startEntry(String job, int step) throws IOException {
    inline(json).writeStartObject();
    json.writeStringField("job", job);
    json.writeNumberField("step", step);
  }
}
