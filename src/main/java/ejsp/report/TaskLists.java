package ejsp.report;

import ejsp.plan.OpenHours;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.State;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out what a valid schedule leaves unsaid: when leads end, and where trips go. */
final class TaskLists {
  /** One step of a job's route, counted from 1. */
  private record JobStep(int job, int step) {}

  private final Shop shop;
  private final OpenHours[] hours;
  private final int[] setupIndex;
  private final Map<String, Integer> jobs = new HashMap<>();

  TaskLists(Shop shop) {
    this.shop = shop;
    hours = OpenHours.byResource(shop);
    setupIndex = IntStream.range(0, shop.jobs().size()).map(shop::setupIndex).toArray();
    shop.jobs().forEach(job -> jobs.put(job.id(), jobs.size()));
  }

  /** The tasks of each machine and then of each vehicle, in the order in which it does them. */
  List<TimedTask> of(Schedule schedule) {
    Map<String, List<Processing>> queues =
        schedule.operations().stream()
            .sorted(Processing.IN_TIME)
            .collect(Collectors.groupingBy(Processing::machine));
    List<TimedTask> tasks = new ArrayList<>();
    for (int machine = 0; machine < shop.machines().size(); machine++) {
      addOperations(
          machine, queues.getOrDefault(shop.machines().get(machine).id(), List.of()), tasks);
    }
    if (!shop.vehicles().isEmpty()) {
      addTransports(schedule, Objects.requireNonNull(shop.layout()), tasks);
    }
    return tasks;
  }

  private void addOperations(int resource, List<Processing> queue, List<TimedTask> tasks) {
    Machine machine = shop.machines().get(resource);
    int previous = shop.setupIndex(machine);
    double free = shop.standing().of(machine).ready();
    for (Processing entry : queue) {
      int job = job(entry.job());
      int next = setupIndex[job];
      double setup =
          previous < 0 ? machine.setups().before(next) : machine.setups().between(previous, next);
      double setupEnd = Math.min(entry.start(), hours[resource].after(entry.setupStart(), setup));
      tasks.add(
          new TimedTask(
              resource,
              job,
              entry.step(),
              level(entry.speed(), machine.speeds()),
              free,
              entry.setupStart(),
              setupEnd,
              entry.start(),
              entry.end(),
              -1,
              -1));
      previous = next;
      free = entry.end();
    }
  }

  private void addTransports(Schedule schedule, Layout layout, List<TimedTask> tasks) {
    List<String> locations = layout.locations();
    int[] placeOf =
        shop.machines().stream().map(Machine::location).mapToInt(locations::indexOf).toArray();
    Map<JobStep, Integer> places = new HashMap<>();
    tasks.forEach(
        task -> places.put(new JobStep(task.job(), task.step()), placeOf[task.resource()]));

    int sink = layout.sink() == null ? -1 : locations.indexOf(layout.sink());
    Map<String, List<Transport>> queues =
        schedule.transports().stream()
            .sorted(Transport.IN_TIME)
            .collect(Collectors.groupingBy(Transport::vehicle));
    for (int vehicle = 0; vehicle < shop.vehicles().size(); vehicle++) {
      State.OfVehicle first = shop.standing().of(shop.vehicles().get(vehicle));
      int place = locations.indexOf(layout.orSource(first.location()));
      double free = first.ready();
      for (Transport entry : queues.getOrDefault(shop.vehicles().get(vehicle).id(), List.of())) {
        int job = job(entry.job());
        String lies = layout.orSource(shop.standing().of(shop.jobs().get(job)).location());
        int origin =
            places.computeIfAbsent(
                new JobStep(job, entry.step() - 1), unused -> locations.indexOf(lies));
        double emptyLeg = layout.distances().get(place, origin) / entry.speed();
        place = places.getOrDefault(new JobStep(job, entry.step()), sink);
        tasks.add(
            new TimedTask(
                shop.machines().size() + vehicle,
                job,
                entry.step(),
                level(entry.speed(), shop.vehicles().get(vehicle).speeds()),
                free,
                entry.emptyStart(),
                Math.min(entry.pickup(), entry.emptyStart() + emptyLeg),
                entry.pickup(),
                entry.dropoff(),
                origin,
                place));
        free = entry.dropoff();
      }
    }
  }

  private int job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }

  /** The nearest level, since a file may have rounded the speed. */
  private static int level(double speed, List<Speed> levels) {
    int nearest = 0;
    for (int level = 1; level < levels.size(); level++) {
      if (Math.abs(levels.get(level).speed() - speed)
          < Math.abs(levels.get(nearest).speed() - speed)) {
        nearest = level;
      }
    }
    return nearest;
  }
}
