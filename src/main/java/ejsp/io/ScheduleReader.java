package ejsp.io;

import ejsp.schedule.Charge;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the schedules of one result. */
final class ScheduleReader {
  /**
   * One string for each id. A copy in each entry would nearly triple the memory of a large result.
   */
  private final Map<String, String> ids = new HashMap<>();

  Schedule read(JsonValue value) {

    Objectives objectives = objectives(value.get("objectives"));
    Energy energy = value.optional("energyTerms").map(ScheduleReader::energy).orElse(null);
    Tasks tasks = tasks(value);
    return new Schedule(
        objectives, energy, tasks.operations(), tasks.transports(), tasks.charges());
  }

  Tasks tasks(JsonValue value) {
    return new Tasks(
        value.get("operations").list(this::operation),
        value.listOrEmpty("transports", this::transport),
        value.listOrEmpty("charges", this::charge));
  }

  /** The paper's three are required. A result may leave the others out. */
  private static Objectives objectives(JsonValue values) {
    List<Criterion> stated =
        Criteria.ALL.stream()
            .filter(each -> Criteria.PAPER.contains(each) || values.has(each.toString()))
            .toList();
    return Objectives.of(stated, criterion -> values.get(criterion.toString()).number());
  }

  private static Energy energy(JsonValue terms) {
    return new Energy(
        terms.get("E1").number(),
        terms.get("E2").number(),
        terms.get("E3").number(),
        terms.get("E4").number(),
        terms.get("E5").number());
  }

  private Processing operation(JsonValue entry) {
    return new Processing(
        id(entry.get("job")),
        entry.get("step").integer(),
        id(entry.get("machine")),
        entry.get("speed").number(),
        entry.get("setupStart").number(),
        entry.get("start").number(),
        entry.get("end").number());
  }

  private Transport transport(JsonValue entry) {
    return new Transport(
        id(entry.get("job")),
        entry.get("step").integer(),
        id(entry.get("vehicle")),
        entry.get("speed").number(),
        entry.get("emptyStart").number(),
        entry.get("pickup").number(),
        entry.get("dropoff").number());
  }

  private Charge charge(JsonValue entry) {
    return new Charge(
        id(entry.get("vehicle")),
        id(entry.get("charger")),
        entry.get("speed").number(),
        entry.get("emptyStart").number(),
        entry.get("start").number(),
        entry.get("end").number());
  }

  private String id(JsonValue value) {
    return ids.computeIfAbsent(value.text(), first -> first);
  }
}
