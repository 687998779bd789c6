package ejsp.check;

import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows each job along its route: every task once, on a right machine, and in order. */
final class JobCheck {
  /** Where a transport starts and ends, by location name. */
  record TripEnds(String origin, String target) {}

  private record JobStep(String job, int step) {}

  private final Shop shop;
  private final Findings findings;
  private final Map<String, Machine> machines = new HashMap<>();
  private final OperationCheck operationCheck;

  private final Map<JobStep, Processing> operations = new LinkedHashMap<>();
  private final Map<JobStep, Transport> transports = new LinkedHashMap<>();
  private final Map<Transport, TripEnds> legs = new HashMap<>();
  private final List<List<Object>> routes = new ArrayList<>();

  // Where the job that is being followed lies, and from when. Its place is null after a missing or
  // misplaced operation.
  private @Nullable String place;
  private double ready;

  private double tardiness;
  private double latestCompletion;

  JobCheck(Shop shop, Schedule schedule, Map<String, OpenTime> openTimes, Findings findings) {
    this.shop = shop;
    this.findings = findings;
    latestCompletion = shop.standing().now();
    operationCheck = new OperationCheck(openTimes, findings);
    shop.machines().forEach(machine -> machines.put(machine.id(), machine));
    schedule
        .operations()
        .forEach(entry -> enter(operations, new JobStep(entry.job(), entry.step()), entry));
    schedule
        .transports()
        .forEach(entry -> enter(transports, new JobStep(entry.job(), entry.step()), entry));
  }

  void run() {
    shop.jobs().forEach(this::follow);

    Stream.concat(operations.values().stream(), transports.values().stream())
        .forEach(
            entry ->
                findings.add(
                    Rule.NEEDLESS_TASK,
                    shop.state() == null
                        ? "no route of the shop calls for %s"
                        : "nothing that is left to do calls for %s",
                    entry));
  }

  /** The sum of each job's weight times how long after its due time it is complete. */
  double tardiness() {
    return tardiness;
  }

  /** When the last job is complete, which a lag may put after the end of every task. */
  double latestCompletion() {
    return latestCompletion;
  }

  /** The ends of each transport that a job needs. */
  Map<Transport, TripEnds> legs() {
    return legs;
  }

  /** Each job's tasks, in its order. */
  List<List<Object>> routes() {
    return routes;
  }

  private <T> void enter(Map<JobStep, T> table, JobStep step, T entry) {
    if (table.putIfAbsent(step, entry) != null) {
      findings.add(Rule.REPEATED_TASK, "%s is listed twice", entry);
    }
  }

  private void follow(Job job) {
    Layout layout = shop.layout();
    List<Object> route = new ArrayList<>();
    State.OfJob progress = shop.standing().of(job);
    place = layout == null ? null : layout.orSource(progress.location());
    ready = progress.ready();
    List<Operation> steps = job.routing();
    for (int number = progress.done() + 1; number <= steps.size(); number++) {
      JobStep step = new JobStep(job.id(), number);
      Processing entry = operations.remove(step);
      Machine machine = entry == null ? null : machines.get(entry.machine());
      carry(step, machine == null ? null : machine.location(), route);
      if (entry == null) {
        findings.add(Rule.MISSING_TASK, "job %s step %s is not scheduled", job.id(), number);
      } else {
        operationCheck.checkArrival(entry, ready, machine != null && machine.setupAhead());
        operationCheck.checkWork(entry, steps.get(number - 1), job.quantity());
        ready = entry.end() + steps.get(number - 1).lag();
        route.add(entry);
      }
    }
    if (layout != null && layout.sink() != null) {
      carry(new JobStep(job.id(), steps.size() + 1), layout.sink(), route);
    }
    routes.add(route);
    if (!route.isEmpty()) {
      count(job);
    }
  }

  /** A job with nothing left counts in no objective. */
  private void count(Job job) {
    latestCompletion = Math.max(latestCompletion, ready);
    if (job.due() != null) {
      tardiness += job.weight() * Math.max(0, ready - job.due());
    }
  }

  private void carry(JobStep step, @Nullable String target, List<Object> route) {
    String origin = place;
    place = target;
    if (shop.vehicles().isEmpty() || (origin != null && origin.equals(target))) {
      return;
    }
    Transport entry = transports.remove(step);
    if (origin == null || target == null) {
      return;
    }
    if (entry == null) {
      findings.add(
          Rule.MISSING_TASK,
          "no transport takes job %s from %s to %s for step %s",
          step.job,
          origin,
          target,
          step.step);
      return;
    }
    if (!Findings.notAfter(ready, entry.pickup())) {
      findings.add(
          Rule.JOB_NOT_READY,
          "%s picks up at %s, but the job is ready at %s",
          entry,
          findings.at(entry.pickup()),
          findings.at(ready));
    }
    legs.put(entry, new TripEnds(origin, target));
    route.add(entry);
    ready = entry.dropoff();
  }
}
