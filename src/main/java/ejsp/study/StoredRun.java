package ejsp.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A finished run as its file holds it. Its seed makes the schedules again, so they are left out.
 */
record StoredRun(String toolVersion, List<Objectives> front) {
  static String json(Result result) {
    RunRecord run = Objects.requireNonNull(result.run());
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("toolVersion", run.toolVersion())
            .put("seed", run.seed())
            .put("evaluations", run.evaluations())
            .put("seconds", run.seconds());
    ArrayNode front = json.putArray("front");
    for (Objectives point : result.points()) {
      front.addArray().add(point.makespan()).add(point.idleTime()).add(point.energy());
    }
    return json + "\n";
  }

  /** Empty unless this is a whole run with the given seed. */
  static Optional<StoredRun> from(JsonNode json, long seed) {
    JsonNode front = json.path("front");
    if (json.path("seed").asLong(-1) != seed
        || !front.isArray()
        || front.isEmpty()
        || !front.valueStream().allMatch(StoredRun::isPoint)) {
      return Optional.empty();
    }
    List<Objectives> points =
        front
            .valueStream()
            .map(p -> new Objectives(p.get(0).asDouble(), p.get(1).asDouble(), p.get(2).asDouble()))
            .toList();
    return Optional.of(new StoredRun(json.path("toolVersion").asText(), points));
  }

  private static boolean isPoint(JsonNode point) {
    return point.isArray()
        && point.size() == Criteria.PAPER.size()
        && point
            .valueStream()
            .allMatch(value -> value.isNumber() && Double.isFinite(value.asDouble()));
  }
}
