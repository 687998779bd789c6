package ejsp.report;

import com.fasterxml.jackson.core.JsonGenerator;
import ejsp.schedule.Charge;
import ejsp.schedule.Processing;
import ejsp.schedule.Replan;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Downtime;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes what all schedules of a replan share: the past, the old positions, the new jobs and the
 * downtimes.
 */
final class ReplanData {
  private final JsonGenerator json;
  private final Shop shop;
  private final Map<String, Integer> jobs = new HashMap<>();
  private final Map<String, Integer> machines = new HashMap<>();

  /** Their positions follow those of the machines. */
  private final Map<String, Integer> vehicles = new HashMap<>();

  ReplanData(JsonGenerator json, Shop shop) {
    this.json = json;
    this.shop = shop;
    shop.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
    shop.machines().forEach(each -> machines.put(each.id(), machines.size()));
    shop.vehicles().forEach(each -> vehicles.put(each.id(), machines.size() + vehicles.size()));
  }

  void write(Replan replan) throws IOException {
    json.writeObjectFieldStart("replan");
    tasks("past", replan.past());
    tasks("preparations", replan.preparations());
    tasks("old", replan.old());
    json.writeObjectField(
        "newJobs",
        shop.openJobs().stream()
            .map(Job::id)
            .filter(job -> !replan.oldCompletions().containsKey(job))
            .map(this::position)
            .toList());
    json.writeArrayFieldStart("downtimes");
    for (Downtime downtime : replan.downtimes()) {
      if (downtime.isKnownIn(shop) && downtime.time().to() > shop.standing().now()) {
        downtime(downtime);
      }
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  /**
   * Each is its resource, job and step, the start of its lead, its start and its end. A charge has
   * no job and step, and adds its charger's name.
   */
  private void tasks(String field, Tasks tasks) throws IOException {
    Tasks known = tasks.where((job, step) -> jobs.containsKey(job) && step >= 1);
    json.writeArrayFieldStart(field);
    for (Processing each : known.operations()) {
      Integer machine = machines.get(each.machine());
      if (machine != null && each.step() <= stepsOf(each.job())) {
        task(machine, each.job(), each.step(), each.setupStart(), each.start(), each.end());
      }
    }
    for (Transport each : known.transports()) {
      Integer vehicle = vehicles.get(each.vehicle());
      if (vehicle != null && each.step() <= stepsOf(each.job()) + 1) {
        task(vehicle, each.job(), each.step(), each.emptyStart(), each.pickup(), each.dropoff());
      }
    }
    for (Charge each : known.charges()) {
      Integer vehicle = vehicles.get(each.vehicle());
      if (vehicle != null) {
        charge(vehicle, each);
      }
    }
    json.writeEndArray();
  }

  private void charge(int vehicle, Charge charge) throws IOException {
    json.writeStartArray();
    json.writeNumber(vehicle);
    json.writeNull();
    json.writeNull();
    times(charge.emptyStart(), charge.start(), charge.end());
    json.writeString(charge.charger());
    json.writeEndArray();
  }

  private void task(int resource, String job, int step, double... times) throws IOException {
    json.writeStartArray();
    for (int number : List.of(resource, position(job), step)) {
      json.writeNumber(number);
    }
    times(times);
    json.writeEndArray();
  }

  private void times(double... times) throws IOException {
    for (double time : times) {
      json.writeNumber(TaskPacker.rounded(time));
    }
  }

  private void downtime(Downtime downtime) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", downtime.kind());
    json.writeStringField("name", downtime.id());
    json.writeNumberField("start", downtime.time().from());
    json.writeNumberField("end", downtime.time().to());
    json.writeEndObject();
  }

  private int stepsOf(String job) {
    return shop.jobs().get(position(job)).routing().size();
  }

  private int position(String job) {
    return Objects.requireNonNull(jobs.get(job));
  }
}
