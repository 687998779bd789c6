package ejsp.io;

import static ejsp.io.JsonLayout.inline;
import static ejsp.io.JsonLayout.number;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Criterion;
import ejsp.solver.EnergyFloor;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** Writes result JSON; see {@code docs/formats.md}. */
final class ResultWriter {
  /** The newest version of the format. */
  static final int VERSION = 2;

  private final JsonGenerator json;

  private ResultWriter(JsonGenerator json) {
    this.json = json;
  }

  static void write(Result result, OutputStream out) throws IOException {
    try (JsonGenerator json = JsonLayout.generator(out)) {
      new ResultWriter(json).result(result);
    }
  }

  private void result(Result result) throws IOException {
    json.writeStartObject();
    json.writeNumberField("version", result.version());
    json.writeStringField("instance", result.instance());
    if (result.vehicles() != null) {
      json.writeNumberField("vehicles", result.vehicles());
    }
    if (!result.warnings().isEmpty()) {
      JsonLayout.list(json, "warnings", result.warnings(), json::writeString);
    }
    if (result.run() != null) {
      run(result.run());
    }
    proof(result.proof());
    JsonLayout.list(json, "solutions", result.solutions(), new ScheduleWriter(json)::write);
    if (result.replan() != null) {
      JsonReplan.write(result.replan(), json);
    }
    json.writeEndObject();
  }

  private void run(RunRecord run) throws IOException {
    json.writeObjectFieldStart("run");
    json.writeStringField("toolVersion", run.toolVersion());
    json.writeStringField("algorithm", run.algorithm());
    inline(json).writeObjectFieldStart("parameters");
    for (Map.Entry<String, Object> parameter : run.parameters().entrySet()) {
      json.writeObjectField(parameter.getKey(), parameter.getValue());
    }
    json.writeEndObject();
    JsonLayout.list(
        inline(json),
        "objectives",
        run.criteria(),
        objective -> json.writeString(objective.toString()));
    json.writeNumberField("seed", run.seed());
    json.writeNumberField("threads", run.threads());
    json.writeNumberField("maxSolutions", run.maxSolutions());
    json.writeNumberField("starts", run.starts());
    json.writeNumberField("evaluations", run.evaluations());
    seconds(run.seconds());
    json.writeBooleanField("interrupted", run.interrupted());
    json.writeEndObject();
  }

  private void proof(Proof proof) throws IOException {
    inline(json).writeObjectFieldStart("bounds");
    for (Map.Entry<Criterion, Double> bound : proof.lowerBounds().entrySet()) {
      number(json, bound.getKey().toString(), bound.getValue());
    }
    json.writeEndObject();
    if (!proof.arguments().isEmpty()) {
      inline(json).writeObjectFieldStart("boundArguments");
      for (Criterion criterion : proof.lowerBounds().keySet()) {
        JsonLayout.unlessNull(json, criterion.toString(), proof.arguments().get(criterion));
      }
      json.writeEndObject();
    }
    if (!proof.energyFloor().steps().isEmpty()) {
      JsonLayout.list(json, "energyByMakespan", proof.energyFloor().steps(), this::step);
    }
    if (!proof.stages().isEmpty()) {
      JsonLayout.list(json, "stages", proof.stages(), this::stage);
    }
    if (proof.completeFront() != null) {
      json.writeBooleanField("completeFront", proof.completeFront());
    }
  }

  private void step(EnergyFloor.Step step) throws IOException {
    inline(json).writeStartObject();
    number(json, "makespan", step.makespan());
    number(json, "energy", step.energy());
    json.writeEndObject();
  }

  private void stage(Stage stage) throws IOException {
    inline(json).writeStartObject();
    json.writeStringField("objective", stage.criterion().toString());
    json.writeStringField("status", stage.status().name());
    Double value = stage.value();
    if (value != null) {
      number(json, "value", value);
      number(json, "gap", Stage.gap(value, stage.bound()));
    }
    number(json, "bound", stage.bound());
    seconds(stage.seconds());
    json.writeEndObject();
  }

  private void seconds(double seconds) throws IOException {
    number(json, "seconds", Math.rint(seconds * 1000) / 1000);
  }
}
