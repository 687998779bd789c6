package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns plans into timetables, and back. */
final class Timetables {
  private Timetables() {}

  /** {@code margin} is 0, or for a relaxed timetable how much longer than a trip its delay is. */
  static Timetable of(Plan plan, Plant plant, Prices prices, double margin) {
    Timetable table = new Timetable(plant, prices, margin);
    CompiledShop shop = plant.shop;
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    int[] tasks =
        Arrays.stream(plan.order())
            .filter(
                task ->
                    shop.isOperation[task]
                        || (!table.isRelaxed() && shop.needsTrip(task, resources)))
            .toArray();
    for (int place = tasks.length - 1; place >= 0; place--) {
      int task = tasks[place];
      int resource = resources[task];
      if (shop.isOperation[task]) {
        table.prepend(task, shop.family[shop.jobOf[task]], shop.family[shop.jobOf[task]]);
      } else {
        table.prepend(task, shop.origin(task, resources), shop.target(task, resources));
        resource += shop.machineCount;
      }
      table.put(task, resource, prices.levelOn(resource, levels[task]), table.marker(resource));
    }
    IntStream.range(0, shop.jobCount).forEach(table::setTravel);
    for (int task : tasks) {
      table.end[task] = table.earliestEnd(task);
      table.order[table.size++] = task;
    }
    return table;
  }

  /** The busier the fleet, the longer a job waits for it, and so the longer the delays. */
  static Timetable relaxed(Plan plan, Plant plant, Prices prices) {
    Timetable unhindered = of(plan, plant, prices, 1);
    double makespan = unhindered.makespan();
    double now = plant.shop.now;
    double open =
        IntStream.range(plant.machineCount, plant.resourceCount)
            .mapToDouble(
                vehicle ->
                    plant.shifts[vehicle].openUntil(makespan)
                        - plant.shifts[vehicle].openUntil(now))
            .sum();
    double load = open > 0 ? Arrays.stream(unhindered.travel).sum() / open : 0;
    return of(
        plan, plant, prices, Math.min(PLANT.mostMargin(), 1 + PLANT.crowding() * load * load));
  }

  /** A transport that the timetable leaves out goes to vehicle 0, just before its operation. */
  static Plan planOf(Timetable table) {
    CompiledShop shop = table.shop;
    int[] order = new int[shop.taskCount];
    int[] resources = new int[shop.taskCount];
    int[] levels = new int[shop.taskCount];
    int[] next = shop.firstTask.clone();
    int count = 0;
    for (int place = 0; place < table.size; place++) {
      int task = table.order[place];
      int job = shop.jobOf[task];
      int upTo = table.isTask(table.jobNext[task]) ? task : shop.lastTask(job);
      while (next[job] <= upTo) {
        order[count++] = next[job]++;
      }
      resources[task] = table.resource[task] - (shop.isOperation[task] ? 0 : shop.machineCount);
      levels[task] = table.level[task];
    }
    // In a relaxed timetable, a job that has only its last trip left has no task at all.
    for (int job = 0; job < shop.jobCount; job++) {
      if (next[job] == shop.lastTask(job)) {
        order[count++] = next[job];
      }
    }
    return new Plan(order, resources, levels);
  }
}
