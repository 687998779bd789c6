package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import ejsp.plan.Stop;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns plans into timetables, and back. */
final class Timetables {
  private Timetables() {}

  /** {@code margin} is 0, or for a relaxed timetable how much longer than a trip its delay is. */
  static Timetable of(Plan plan, Plant plant, Prices prices, double margin) {
    boolean charges = plant.shop.charging != null && margin == 0;
    Timetable table =
        linked(charges ? new Decoder(plant.shop).settled(plan) : plan, plant, prices, margin);
    int size = table.size;
    table.restart();
    IntStream.range(0, size).forEach(place -> table.time(table.order[place]));
    return table;
  }

  /** The same without any times. With batteries, the plan has to be as the decoder settles it. */
  static Timetable linked(Plan plan, Plant plant, Prices prices, double margin) {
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
    System.arraycopy(tasks, 0, table.order, 0, tasks.length);
    table.size = tasks.length;
    if (table.recharges != null) {
      takeStops(plan.extras(shop), tasks, table.recharges);
    }
    return table;
  }

  private static void takeStops(Extras extras, int[] tasks, Recharges recharges) {
    for (int task : tasks) {
      Stop stop = extras.stop(task);
      if (stop.charges()) {
        recharges.set(task, recharges.charging.stop(stop.charger(), stop.level()));
      }
    }
  }

  /** That of a relaxed timetable. The busier the fleet, the longer a job waits for it. */
  static double margin(Plan plan, Plant plant, Prices prices) {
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
    double travel = Arrays.stream(unhindered.travel).sum();
    double load = open > 0 ? (travel + chargingTime(plant, travel)) / open : 0;
    return Math.min(PLANT.mostMargin(), 1 + PLANT.crowding() * load * load);
  }

  /** Roughly how long the fleet charges for so much travel. */
  private static double chargingTime(Plant plant, double travel) {
    Charging charging = plant.shop.charging;
    double time = 0;
    for (int vehicle = 0; charging != null && vehicle < plant.shop.vehicleCount; vehicle++) {
      Levels levels = plant.shop.vehicleLevels[vehicle];
      double missing =
          travel / plant.shop.vehicleCount * levels.power[levels.top()]
              - charging.firstCharge[vehicle];
      time += missing > 0 ? charging.fillingTime(vehicle, charging.capacity[vehicle] - missing) : 0;
    }
    return time;
  }

  /** The plan with the timetable's stops. */
  static Plan planOf(Timetable table) {
    Recharges recharges = table.recharges;
    if (recharges == null) {
      return planOf(table, Extras.NONE);
    }
    Extras extras = new Extras(table.shop);
    IntStream.range(0, table.taskCount).forEach(task -> extras.setStop(task, recharges.stop(task)));
    return planOf(table, extras);
  }

  /** A transport that the timetable leaves out goes to vehicle 0, just before its operation. */
  static Plan planOf(Timetable table, Extras extras) {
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
    return new Plan(order, resources, levels, extras);
  }
}
