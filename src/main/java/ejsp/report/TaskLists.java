package ejsp.report;

import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * A valid schedule's tasks as a list per machine and vehicle. They are most of the page's size, so
 * each is a bare array: job, step, speed level, lead start, wait, start, end, and for a transport
 * its two locations. The lead is the setup or empty leg, and the wait lies between it and the
 * start.
 */
final class TaskLists {
  /**
   * Times are rounded to six decimals, which is the checker's tolerance, to keep the page small.
   */
  private static final double TICKS_PER_UNIT = 1e6;

  /** One step of a job's route, counted from 1. */
  private record Stop(String job, int step) {}

  private final Shop shop;
  private final Map<String, Integer> jobs = new HashMap<>();

  TaskLists(Shop shop) {
    this.shop = shop;
    shop.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
  }

  String json(Schedule schedule) {
    Map<String, List<Processing>> operations =
        schedule.operations().stream()
            .sorted(Processing.IN_TIME)
            .collect(Collectors.groupingBy(Processing::machine));
    Map<String, List<Transport>> transports =
        schedule.transports().stream()
            .sorted(Transport.IN_TIME)
            .collect(Collectors.groupingBy(Transport::vehicle));
    Map<Stop, String> places = new HashMap<>();
    StringJoiner lists = new StringJoiner(",", "[", "]");
    for (Machine machine : shop.machines()) {
      List<Processing> queue = operations.getOrDefault(machine.id(), List.of());
      queue.forEach(entry -> places.put(new Stop(entry.job(), entry.step()), machine.location()));
      lists.add(operations(machine, queue));
    }
    for (Vehicle vehicle : shop.vehicles()) {
      lists.add(transports(vehicle, transports.getOrDefault(vehicle.id(), List.of()), places));
    }
    return lists.toString();
  }

  private String operations(Machine machine, List<Processing> queue) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    int previous = -1;
    for (Processing entry : queue) {
      int job = job(entry.job());
      double setup =
          previous < 0 ? machine.setups().before(job) : machine.setups().between(previous, job);
      StringJoiner task = task(job, entry.step(), entry.speed(), machine.speeds());
      list.add(addTimes(task, entry.setupStart(), setup, entry.start(), entry.end()).toString());
      previous = job;
    }
    return list.toString();
  }

  private String transports(Vehicle vehicle, List<Transport> queue, Map<Stop, String> places) {
    Layout layout = Objects.requireNonNull(shop.layout());
    List<String> locations = layout.locations();
    StringJoiner list = new StringJoiner(",", "[", "]");
    int place = locations.indexOf(layout.source());
    for (Transport entry : queue) {
      Stop before = new Stop(entry.job(), entry.step() - 1);
      Stop after = new Stop(entry.job(), entry.step());
      int origin = locations.indexOf(places.getOrDefault(before, layout.source()));
      int target = locations.indexOf(places.getOrDefault(after, layout.sink()));
      double emptyLeg = layout.distances().get(place, origin) / entry.speed();
      StringJoiner task = task(job(entry.job()), entry.step(), entry.speed(), vehicle.speeds());
      addTimes(task, entry.emptyStart(), emptyLeg, entry.pickup(), entry.dropoff());
      list.add(task.add(origin + "," + target).toString());
      place = target;
    }
    return list.toString();
  }

  private int job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }

  private static StringJoiner task(int job, int step, double speed, List<Speed> levels) {
    Speed nearest =
        Collections.min(
            levels, Comparator.comparingDouble(level -> Math.abs(level.speed() - speed)));
    return new StringJoiner(",", "[", "]").add(job + "," + step + "," + levels.indexOf(nearest));
  }

  private static StringJoiner addTimes(
      StringJoiner task, double leadStart, double lead, double start, double end) {
    double wait = Math.max(0, ticks(start) - ticks(leadStart + lead));
    return task.add(time(ticks(leadStart)))
        .add(time(wait))
        .add(time(ticks(start)))
        .add(time(ticks(end)));
  }

  private static double ticks(double time) {
    return Math.rint(time * TICKS_PER_UNIT);
  }

  private static String time(double ticks) {
    return Numbers.exact(ticks / TICKS_PER_UNIT);
  }
}
