package ejsp.study.storage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.Version;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A finished run as its file holds it. The schedules are left out, since the seed makes them again.
 *
 * @param front empty if the run found no schedule
 */
public record StoredRun(String toolVersion, List<Objectives> front) {
  private static final String CRITERIA = "criteria";
  private static final String NO_SCHEDULE = "noSchedule";

  /** The file's text for a result, which must hold a schedule. */
  public static String json(Result result) {
    RunRecord run = Objects.requireNonNull(result.run());
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("toolVersion", run.toolVersion())
            .put("seed", run.seed())
            .put("evaluations", run.evaluations())
            .put("seconds", run.seconds());
    List<Criterion> criteria = result.points().get(0).criteria();
    // A file without names has the paper's three, as in version 1.
    if (!criteria.equals(Criteria.PAPER)) {
      json.set(CRITERIA, names(criteria));
    }
    ArrayNode front = json.putArray("front");
    for (Objectives point : result.points()) {
      ArrayNode row = front.addArray();
      criteria.forEach(criterion -> row.add(point.get(criterion)));
    }
    return json + "\n";
  }

  /** The file's text for a run that found no schedule. */
  public static String withoutSchedule(long seed) {
    return JsonNodeFactory.instance
            .objectNode()
            .put("toolVersion", Version.CURRENT)
            .put("seed", seed)
            .put(NO_SCHEDULE, true)
        + "\n";
  }

  /** Empty unless this is a whole run with the given seed and criteria. */
  static Optional<StoredRun> from(JsonNode json, long seed, List<Criterion> criteria) {
    if (json.path("seed").asLong(-1) != seed) {
      return Optional.empty();
    }
    String toolVersion = json.path("toolVersion").asText();
    if (json.path(NO_SCHEDULE).booleanValue()) {
      return Optional.of(new StoredRun(toolVersion, List.of()));
    }
    JsonNode stated = json.has(CRITERIA) ? json.path(CRITERIA) : names(Criteria.PAPER);
    JsonNode front = json.path("front");
    if (!stated.equals(names(criteria))
        || !front.isArray()
        || front.isEmpty()
        || !front.valueStream().allMatch(row -> isPoint(row, criteria.size()))) {
      return Optional.empty();
    }
    List<Objectives> points = front.valueStream().map(row -> point(row, criteria)).toList();
    return Optional.of(new StoredRun(toolVersion, points));
  }

  private static ArrayNode names(List<Criterion> criteria) {
    ArrayNode names = JsonNodeFactory.instance.arrayNode();
    criteria.forEach(criterion -> names.add(criterion.toString()));
    return names;
  }

  private static Objectives point(JsonNode row, List<Criterion> criteria) {
    return Objectives.of(criteria, criterion -> row.get(criteria.indexOf(criterion)).asDouble());
  }

  private static boolean isPoint(JsonNode point, int size) {
    return point.isArray()
        && point.size() == size
        && point
            .valueStream()
            .allMatch(value -> value.isNumber() && Double.isFinite(value.asDouble()));
  }
}
