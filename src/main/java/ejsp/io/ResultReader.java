package ejsp.io;

import ejsp.schedule.Energy;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.Stage;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads result JSON. Other tools write it too, so fields that we do not know are passed over. */
final class ResultReader {
  private ResultReader() {}

  static Result read(String text) {
    JsonValue root = JsonValue.parse(text);
    if (root.has("jobs") && !root.has("solutions")) {
      throw root.error("is a shop, not a result; give the file that solve or exact wrote");
    }
    root.requireVersion(ResultWriter.VERSION);
    return new Result(
        root.optional("instance").map(JsonValue::text).orElse(""),
        root.optional("vehicles").map(JsonValue::integer).orElse(null),
        root.optional("run")
            .filter(run -> run.has("toolVersion"))
            .map(ResultReader::run)
            .orElse(null),
        proof(root),
        root.get("solutions").list(ResultReader::schedule));
  }

  private static RunRecord run(JsonValue run) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    run.get("parameters").fields().forEach((name, value) -> parameters.put(name, value.scalar()));
    return new RunRecord(
        run.get("toolVersion").text(),
        run.get("algorithm").text(),
        parameters,
        run.get("objectives").list(ResultReader::objective),
        run.get("seed").longInteger(),
        run.get("threads").integer(),
        run.get("maxSolutions").integer(),
        run.get("starts").integer(),
        run.get("evaluations").longInteger(),
        run.get("seconds").number(),
        run.get("interrupted").bool());
  }

  private static Proof proof(JsonValue root) {
    Map<Objective, Double> bounds = new EnumMap<>(Objective.class);
    for (Objective objective : Objective.ALL) {
      root.optional("bounds")
          .flatMap(all -> all.optional(objective.toString()))
          .ifPresent(bound -> bounds.put(objective, bound.number()));
    }
    return new Proof(
        bounds,
        root.listOrEmpty("stages", ResultReader::stage),
        root.optional("completeFront").map(JsonValue::bool).orElse(null));
  }

  private static Stage stage(JsonValue stage) {
    return new Stage(
        objective(stage.get("objective")),
        status(stage.get("status")),
        stage.optional("value").map(JsonValue::number).orElse(null),
        stage.numberOrZero("bound"),
        stage.numberOrZero("seconds"));
  }

  private static Stage.Status status(JsonValue value) {
    return Arrays.stream(Stage.Status.values())
        .filter(status -> status.name().equals(value.text()))
        .findFirst()
        .orElseThrow(
            () -> value.error("is '" + value.text() + "'; expected OPTIMAL, FEASIBLE or UNKNOWN"));
  }

  private static Objective objective(JsonValue value) {
    String name = value.text();
    return value.build(() -> Objective.named(name));
  }

  private static Schedule schedule(JsonValue value) {
    JsonValue objectives = value.get("objectives");
    return new Schedule(
        new Objectives(
            objectives.get("makespan").number(),
            objectives.get("idleTime").number(),
            objectives.get("energy").number()),
        value.optional("energyTerms").map(ResultReader::energy).orElse(null),
        value.get("operations").list(ResultReader::operation),
        value.listOrEmpty("transports", ResultReader::transport));
  }

  private static Energy energy(JsonValue terms) {
    return new Energy(
        terms.get("E1").number(),
        terms.get("E2").number(),
        terms.get("E3").number(),
        terms.get("E4").number(),
        terms.get("E5").number());
  }

  private static Processing operation(JsonValue entry) {
    return new Processing(
        entry.get("job").text(),
        entry.get("step").integer(),
        entry.get("machine").text(),
        entry.get("speed").number(),
        entry.get("setupStart").number(),
        entry.get("start").number(),
        entry.get("end").number());
  }

  private static Transport transport(JsonValue entry) {
    return new Transport(
        entry.get("job").text(),
        entry.get("step").integer(),
        entry.get("vehicle").text(),
        entry.get("speed").number(),
        entry.get("emptyStart").number(),
        entry.get("pickup").number(),
        entry.get("dropoff").number());
  }
}
