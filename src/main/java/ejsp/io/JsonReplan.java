package ejsp.io;

import static ejsp.io.JsonLayout.inline;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Replan;
import ejsp.shop.Downtime;
import ejsp.shop.Stretch;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads and writes a result's field {@code replan}. */
final class JsonReplan {
  private JsonReplan() {}

  static Replan read(JsonValue value, ScheduleReader schedules) {
    Map<String, Double> completions = new LinkedHashMap<>();
    value
        .get("oldCompletions")
        .fields()
        .forEach((job, time) -> completions.put(job, time.number()));
    return new Replan(
        JsonState.read(value.get("state")),
        JsonState.read(value.get("fallback")),
        value.listOrEmpty("downtimes", JsonReplan::downtime),
        schedules.tasks(value.get("past")),
        schedules.tasks(value.get("preparations")),
        schedules.tasks(value.get("old")),
        completions,
        schedules.read(value.get("repaired")));
  }

  static void write(Replan replan, JsonGenerator json) throws IOException {
    ScheduleWriter schedules = new ScheduleWriter(json);
    json.writeObjectFieldStart("replan");
    JsonState.write("state", replan.state(), json);
    JsonState.write("fallback", replan.fallback(), json);
    JsonLayout.list(json, "downtimes", replan.downtimes(), each -> downtime(each, json));
    schedules.tasks("past", replan.past());
    schedules.tasks("preparations", replan.preparations());
    schedules.tasks("old", replan.old());
    json.writeObjectFieldStart("oldCompletions");
    for (Map.Entry<String, Double> job : replan.oldCompletions().entrySet()) {
      JsonLayout.number(json, job.getKey(), job.getValue());
    }
    json.writeEndObject();
    json.writeFieldName("repaired");
    schedules.write(replan.repaired());
    json.writeEndObject();
  }

  private static Downtime downtime(JsonValue value) {
    boolean isMachine = !value.has("vehicle");
    String id = value.get(isMachine ? "machine" : "vehicle").text();
    double from = value.get("from").number();
    double to = value.get("to").number();
    return value.build(() -> new Downtime(isMachine, id, new Stretch(from, to)));
  }

  private static void downtime(Downtime downtime, JsonGenerator json) throws IOException {
    inline(json).writeStartObject();
    json.writeStringField(downtime.kind(), downtime.id());
    JsonLayout.number(json, "from", downtime.time().from());
    JsonLayout.number(json, "to", downtime.time().to());
    json.writeEndObject();
  }
}
