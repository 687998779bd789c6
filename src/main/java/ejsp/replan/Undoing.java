package ejsp.replan;

import ejsp.front.Ranking;
import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The ways to make one plan more like the repaired one. Each gives a valid plan, in which a task
 * has the waits and the stop of the plan that it is taken from.
 */
final class Undoing {
  private final Baseline old;
  private final CompiledShop shop;
  private final Plan plan;
  private final BitSet moved;

  /** Takes the plan with the tasks that it has moved. */
  Undoing(Baseline old, Plan plan, BitSet moved) {
    this.old = old;
    this.plan = plan;
    this.moved = moved;
    shop = old.shop;
  }

  /** The repaired plan's first so many tasks, and then this plan's others. */
  Plan oldBeginning(int count) {
    return spliced(old.plan, count, plan);
  }

  /** This plan's first so many tasks, and then the repaired plan's others. */
  Plan oldEnding(int count) {
    return spliced(plan, count, old.plan);
  }

  /** The plan with these tasks on their old resources, between their old neighbours. */
  Plan withOldPlaces(int[] tasks) {
    int[] order = plan.order();
    int[] resources = plan.resources();
    int[] levels = plan.levels();
    Extras extras = plan.extras(shop);
    double[] turns = new double[order.length];
    IntStream.range(0, order.length).forEach(place -> turns[order[place]] = place);
    BitSet astray = (BitSet) moved.clone();
    for (int task : tasks) {
      if (old.places[task] >= 0) {
        resources[task] = old.resources[task];
        levels[task] = old.levels[task];
        extras.copyTask(task, old.extras);
        moveBack(task, turns, astray);
        astray.clear(task);
      }
    }
    // Ties go by the tasks' numbers, which rise along a job.
    return new Plan(Ranking.ascending(turns), resources, levels, extras);
  }

  /** The job's other tasks move along as far as they have to. */
  private void moveBack(int task, double[] turns, BitSet astray) {
    double after = neighbour(task, -1, turns, astray, -1);
    double before = neighbour(task, 1, turns, astray, turns.length);
    double margin = Math.min(0.5, Math.abs(before - after) / 2);
    double turn = Math.max(after + margin, Math.min(before - margin, turns[task]));
    int job = shop.jobOf[task];
    for (int other = shop.firstTask[job]; other <= shop.lastTask(job); other++) {
      turns[other] = other < task ? Math.min(turns[other], turn) : Math.max(turns[other], turn);
    }
    turns[task] = turn;
  }

  /**
   * The turn of the nearest task of the old queue, in one direction, that is still in its place.
   */
  private double neighbour(int task, int step, double[] turns, BitSet astray, double otherwise) {
    int[] queue = old.queues[old.line(task)];
    for (int at = old.places[task] + step; at >= 0 && at < queue.length; at += step) {
      if (!astray.get(queue[at])) {
        return turns[queue[at]];
      }
    }
    return otherwise;
  }

  private Plan spliced(Plan first, int count, Plan second) {
    int[] resources = second.resources();
    int[] levels = second.levels();
    int[] firstResources = first.resources();
    int[] firstLevels = first.levels();
    Extras extras = second.extras(shop);
    Extras firstExtras = first.extras(shop);
    int[] beginning = Arrays.copyOf(first.order(), count);
    BitSet taken = new BitSet();
    for (int task : beginning) {
      taken.set(task);
      resources[task] = firstResources[task];
      levels[task] = firstLevels[task];
      extras.copyTask(task, firstExtras);
    }
    IntStream rest = Arrays.stream(second.order()).filter(task -> !taken.get(task));
    return new Plan(
        IntStream.concat(Arrays.stream(beginning), rest).toArray(), resources, levels, extras);
  }
}
