package ejsp.report;

import ejsp.bounds.Routes;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.OpenHours;
import ejsp.schedule.Completions;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what holds up each late job. {@link Holdup} defines the terms. */
public final class Holdups {

  private final Shop shop;
  private final CompiledShop compiled;
  private final List<Availability> availabilities;

  /** By resource: its open time together with its outages. */
  private final List<OpenHours> onShift;

  public Holdups(Shop shop) {
    this.shop = shop;
    compiled = new CompiledShop(shop);
    availabilities = shop.availabilities();
    Map<Availability, OpenHours> shared = new HashMap<>();
    onShift =
        availabilities.stream()
            .map(each -> new Availability(each.calendar(), each.breaks(), List.of()))
            .map(each -> shared.computeIfAbsent(each, same -> new OpenHours(shop, same)))
            .toList();
  }

  /**
   * The jobs that no schedule has on time, by their position. Each has the earliest completion that
   * it could reach with the shop to itself.
   */
  public Map<Integer, Double> lateAlone() {
    Map<Integer, Double> late = new TreeMap<>();

    if (Method.TARDINESS_BOUND.takes(compiled, List.of(Criteria.TARDINESS))) {
      Routes routes = new Routes(compiled);
      int[] positions = shop.openPositions().toArray();
      IntStream.range(0, compiled.jobCount)
          .filter(job -> isLate(compiled.jobs.get(job), routes.earliestEnd(job)))
          .forEach(job -> late.put(positions[job], routes.earliestEnd(job)));
    }
    return late;
  }

  /** One for each late job of a valid schedule, in the shop's order. */
  public List<Holdup> in(Schedule schedule) {
    return in(schedule, new TaskLists(shop).of(schedule));
  }

  /** By the id of each late job: what it waits for longest, and whether it is late even alone. */
  public Map<String, String> inWords(Schedule schedule) {
    List<String> names = new Holders(shop).names();
    Map<Integer, Double> hopeless = lateAlone();
    return in(schedule).stream()
        .collect(
            Collectors.toMap(
                holdup -> shop.jobs().get(holdup.job()).id(),
                holdup ->
                    (holdup.holder() < 0 ? "nothing" : names.get(holdup.holder()))
                        + (hopeless.containsKey(holdup.job()) ? " (late even alone)" : "")));
  }

  List<Holdup> in(Schedule schedule, List<TimedTask> tasks) {
    Map<String, Double> completions = Completions.of(shop, schedule);
    Map<Integer, List<TimedTask>> routes =
        tasks.stream()
            .sorted(TimedTask.ALONG_THE_ROUTE)
            .collect(Collectors.groupingBy(TimedTask::job));
    Delays delays = new Delays(compiled, schedule, routes.values());
    List<Holdup> holdups = new ArrayList<>();
    for (int index : shop.openPositions().toArray()) {
      Job job = shop.jobs().get(index);
      if (isLate(job, Objects.requireNonNull(completions.get(job.id())))) {
        List<TimedTask> route = Objects.requireNonNull(routes.get(index));
        holdups.add(along(job, route, delays).of(index));
      }
    }
    return holdups;
  }

  private static boolean isLate(Job job, double complete) {
    Double due = job.due();
    return due != null && !Objectives.atMost(complete, due);
  }

  private Waits along(Job job, List<TimedTask> route, Delays delays) {
    Waits waits = new Waits(onShift, delays);
    double ready = shop.standing().of(job).ready();
    for (int at = 0; at < route.size(); at++) {
      TimedTask task = route.get(at);
      if (task.isTransport()) {
        if (at + 1 < route.size()) {
          TimedTask operation = route.get(at + 1);
          double clear =
              Math.min(
                  clearFor(operation, ready, task.end()), delays.earliestClear(operation, ready));
          double cleared = Math.min(task.start(), clear);
          waits.waitFor(operation.resource(), ready, Math.max(ready, cleared));
          ready = Math.max(ready, cleared);
        }
        waits.waitFor(task.resource(), ready, task.start());
      } else {
        addOperation(task, ready, waits);
      }
      ready = task.jobReadyAfter(shop);
    }
    return waits;
  }

  /** The part of a setup that is done ahead takes none of the job's time. */
  private static void addOperation(TimedTask task, double arrival, Waits waits) {
    double setupStart = Math.max(arrival, task.leadStart());
    double setupEnd = Math.max(arrival, task.leadEnd());
    waits.waitFor(task.resource(), arrival, setupStart);
    waits.workOn(task.resource(), setupStart, setupEnd);
    waits.waitFor(task.resource(), setupEnd, task.start());
    waits.workOn(task.resource(), task.start(), task.end());
  }

  /** When the machine could take a job that is ready, if that were brought to it. */
  private double clearFor(TimedTask operation, double ready, double dropoff) {
    double clear = Math.max(ready, operation.free());
    if (operation.leadStart() < dropoff) {
      clear = Math.max(clear, operation.leadEnd());
    }
    for (Stretch outage : availabilities.get(operation.resource()).outages()) {
      if (outage.length() > 0 && Objectives.atMost(outage.to(), operation.start())) {
        clear = Math.max(clear, outage.to());
      }
    }
    return onShift.get(operation.resource()).opening(clear);
  }
}
