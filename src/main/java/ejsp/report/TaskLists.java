package ejsp.report;

import ejsp.plan.OpenHours;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out what a valid schedule leaves unsaid: when leads end, and where trips go. */
final class TaskLists {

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
      tasks.addAll(new TripLists(shop, jobs, schedule, tasks).all());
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
              -1,
              null));
      previous = next;
      free = entry.end();
    }
  }

  private int job(String id) {
    return Objects.requireNonNull(jobs.get(id));
  }

  /** The nearest level, since a file may have rounded the speed. */
  static int level(double speed, List<Speed> levels) {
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
