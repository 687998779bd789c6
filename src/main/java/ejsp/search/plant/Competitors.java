package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.CompiledShop;
import ejsp.search.Dice;
import org.apache.commons.lang3.ArrayUtils;

/** Draws a few jobs that compete for the same machines at about the same time. */
final class Competitors {
  private final Timetable table;
  private final CompiledShop shop;
  private final Dice dice;
  final int[] jobs;
  private int count;

  Competitors(Timetable table, Dice dice) {
    this.table = table;
    this.dice = dice;
    shop = table.shop;
    jobs = new int[table.prices.tuning.mostJobsOut()];
  }

  /** Fills the first so many {@link #jobs}. */
  int draw(double makespan) {
    int wanted = 1 + dice.below(jobs.length);
    count = 0;
    if (dice.uniform() < PLANT.retiringShare()) {
      addLastOn(dice.below(shop.machineCount), wanted);
    }
    if (count == 0) {
      addNeighbours(makespan, wanted);
    }
    return count;
  }

  /** Once these have gone elsewhere, the machine is done sooner and saves its standby. */
  private void addLastOn(int machine, int wanted) {
    if (table.prices.finishing[machine] > 0) {
      for (int task = table.prev[table.marker(machine)];
          count < wanted && table.isTask(task);
          task = table.prev[task]) {
        add(shop.jobOf[task]);
      }
    }
  }

  /** The first is often one that is late or ends last. */
  private void addNeighbours(double makespan, int wanted) {
    jobs[0] =
        dice.uniform() < table.prices.tuning.troubledShare()
            ? troubled(makespan)
            : dice.below(shop.jobCount);
    count = 1;
    for (int tries = 3 * wanted; tries > 0 && count < wanted; tries--) {
      int job = jobs[dice.below(count)];
      int task = shop.operationsOf(job) > 0 ? near(anyOperation(job)) : table.jobMarker(job);
      if (table.isTask(task)) {
        add(shop.jobOf[task]);
      }
    }
  }

  private void add(int job) {
    if (ArrayUtils.lastIndexOf(jobs, job, count - 1) < 0) {
      jobs[count++] = job;
    }
  }

  /** One of those jobs, each with the same chance. */
  private int troubled(double makespan) {
    int chosen = 0;
    int seen = 0;
    for (int job = 0; job < shop.jobCount; job++) {
      double complete = table.completion(job);
      if ((complete >= makespan || table.prices.ofLateness(job, complete) > 0)
          && dice.below(++seen) == 0) {
        chosen = job;
      }
    }
    return chosen;
  }

  private int anyOperation(int job) {
    return shop.firstTask[job] + 2 * dice.below(shop.operationsOf(job)) + 1;
  }

  /** A node a few places before or after the operation, on a machine that could do it. */
  private int near(int operation) {
    int[] choices = shop.choices[operation];
    int machine =
        dice.below(2) == 0 ? table.resource[operation] : choices[dice.below(choices.length)];
    int node = table.next[table.marker(machine)];
    while (table.isTask(node) && table.end[node] < table.end[operation]) {
      node = table.next[node];
    }
    int[] onward = dice.below(2) == 0 ? table.prev : table.next;
    int places =
        1 + dice.geometric(PLANT.competitorReach()) + dice.geometric(PLANT.competitorReach());
    do {
      node = onward[node];
    } while (table.isTask(node) && --places > 0);
    return node;
  }
}
