package ejsp.report;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Changes;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.shop.Units;
import ejsp.solver.EnergyFloor;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.StringUtils;

/** Writes the JSON from which the scripts draw a report. */
final class ReportData {
  private static final int LONGEST_ARGUMENT = 30;

  /** What is made once for all schedules of a result. */
  private record Analysts(CompiledShop shop, TaskLists lists, Holdups holdups) {
    static Analysts of(Shop shop) {
      return new Analysts(new CompiledShop(shop), new TaskLists(shop), new Holdups(shop));
    }
  }

  private final JsonGenerator json;

  private final List<CheckedResult> results;
  private final Picks picks;
  private final Units units;
  private final boolean explainsLateness;
  private final TaskPacker packer = new TaskPacker();
  private final ChangePacker changePacker;
  private final List<Listed> listed;

  private ReportData(JsonGenerator json, List<CheckedResult> results) {
    this.json = json;
    this.results = results;
    picks = new Picks(results);
    listed = Listed.in(results);
    changePacker = new ChangePacker(results.get(0).shop);
    units = results.get(0).shop.units();
    explainsLateness =
        Plants.is(results.get(0).shop) && ShopRule.DUE_DATES.isUsedBy(results.get(0).shop);
  }

  /** The test says, by its position, whether a schedule is needed with its tasks. */
  static String json(List<CheckedResult> results, int selected, IntPredicate hasTasks) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new ObjectMapper().createGenerator(text)) {
      new ReportData(json, results).report(selected, hasTasks);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void report(int selected, IntPredicate hasTasks) throws IOException {
    json.writeStartObject();
    CheckedResult first = results.get(0);
    new ShopData(json, first.shop).write(FinishedJobs.completions(first.shop, first.replan));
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
    schedules(hasTasks);
    packing();
    json.writeEndObject();
  }

  /** The scripts loop over this list, so they need no change for a new criterion. */
  private void criteria(boolean hasPower) throws IOException {
    Shop shop = results.get(0).shop;
    json.writeArrayFieldStart("criteria");
    for (Criterion criterion : picks.criteria()) {
      json.writeStartObject();
      json.writeStringField("key", criterion.toString());
      json.writeStringField(
          "title", shop.start() == null ? criterion.title() : criterion.titleOnClock(shop));
      if (criterion.onClock(0, shop.clock()).isPresent()) {
        json.writeStringField("onClock", criterion == Objective.MAKESPAN ? "moment" : "length");
      }
      json.writeStringField("unit", criterion.unit(shop));
      json.writeStringField("pick", criterion.superlative());
      json.writeBooleanField("isMoney", criterion.equals(Criteria.COST));
      json.writeBooleanField("varies", varies(criterion));
      json.writeBooleanField("isShown", hasPower || !PowerData.isNeededFor(criterion));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A repaired schedule counts here, though not for the picks, since the plots show it. */
  private boolean varies(Criterion criterion) {
    double first = listed.get(0).schedule().objectives().get(criterion);
    return listed.stream()
        .anyMatch(each -> !Objectives.same(first, each.schedule().objectives().get(criterion)));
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
    arguments(result.arguments);
    floor(result.floor);
    if (result.deadline.isPresent()) {
      json.writeNumberField("deadline", result.deadline.getAsDouble());
    }
    json.writeObjectField("holders", new Holders(result.shop).names());
    new ShopData(json, result.shop).writeResources();
    json.writeObjectField(
        "lateAlone", explainsLateness ? new Holdups(result.shop).lateAlone() : Map.of());
    if (result.replan != null) {
      new ReplanData(json, result.shop).write(result.replan);
    }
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

  /** A file from another tool may have a whole text there, for which a key has no room. */
  private void arguments(Map<Criterion, String> arguments) throws IOException {
    json.writeObjectFieldStart("arguments");
    for (Criterion criterion : picks.criteria()) {
      String name = arguments.get(criterion);
      if (name != null) {
        json.writeStringField(criterion.toString(), StringUtils.abbreviate(name, LONGEST_ARGUMENT));
      }
    }
    json.writeEndObject();
  }

  private void floor(EnergyFloor floor) throws IOException {
    json.writeArrayFieldStart("floor");
    for (EnergyFloor.Step step : floor.steps()) {
      json.writeStartObject();
      value(Objective.MAKESPAN, step.makespan());
      value(Objective.ENERGY, step.energy());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void value(Criterion criterion, double value) throws IOException {
    json.writeNumberField(criterion.toString(), criterion.unitFactor(units) * value);
  }

  private void schedules(IntPredicate hasTasks) throws IOException {
    json.writeArrayFieldStart("schedules");
    List<Analysts> analysts = results.stream().map(result -> Analysts.of(result.shop)).toList();
    int position = 0;
    for (Listed each : listed) {
      CheckedResult result = results.get(each.result());
      Schedule schedule = each.schedule();
      boolean isNeeded = hasTasks.test(position++);
      json.writeStartObject();
      json.writeNumberField("result", each.result());
      json.writeObjectField("number", each.isRepaired() ? Listed.REPAIRED : each.number());
      values(schedule);
      if (isNeeded) {
        tasks(schedule, analysts.get(each.result()));
      }
      if (result.replan != null) {
        changes(Changes.of(result.shop, result.replan, schedule), isNeeded);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void changes(Changes changes, boolean isNeeded) throws IOException {
    json.writeNumberField("moved", changes.moves().size());
    if (isNeeded) {
      json.writeNumberField("compared", changes.compared());
      json.writeStringField("delays", changePacker.packedDelays(changes));
      json.writeStringField("moves", changePacker.packedMoves(changes));
    }
  }

  private void values(Schedule schedule) throws IOException {
    json.writeObjectFieldStart("values");
    for (Criterion criterion : picks.criteria()) {
      value(criterion, schedule.objectives().get(criterion));
    }
    json.writeEndObject();
    List<Double> terms = Objects.requireNonNull(schedule.energy()).terms();
    json.writeObjectField(
        "terms", terms.stream().map(term -> units.energyFactor() * term).toList());
  }

  private void tasks(Schedule schedule, Analysts analysts) throws IOException {
    List<TimedTask> tasks = analysts.lists.of(schedule);
    json.writeStringField("charges", TaskPacker.packedCharges(tasks));
    EnergyData.writeSaving(json, analysts.shop, schedule);
    json.writeStringField("tasks", packer.packed(tasks));
    List<Holdup> holdups = explainsLateness ? analysts.holdups.in(schedule, tasks) : List.of();
    json.writeStringField("holdups", TaskPacker.packedHoldups(holdups));
  }

  private void packing() throws IOException {
    json.writeObjectFieldStart("packing");
    json.writeStringField("digits", TaskPacker.DIGITS);
    json.writeObjectField("kinds", packer.kinds());
    json.writeObjectField("origins", changePacker.origins());
    json.writeArrayFieldStart("spans");
    for (double span : packer.spans()) {
      json.writeNumber(Numbers.exact(span));
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
