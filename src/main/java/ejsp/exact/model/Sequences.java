package ejsp.exact.model;

import ejsp.schedule.CompiledShop;
import ejsp.schedule.Plan;
import java.util.Arrays;
import java.util.Optional;

/** A plan as the models see it: each task's resource, level and predecessor on that resource. */
public final class Sequences {
  /** The predecessor of a resource's first task. */
  public static final int START = -1;

  public final int[] resource;
  public final int[] level;
  public final int[] before;

  private final CompiledShop shop;

  /** By task: its place in the order that chained it. */
  private final int[] position;

  /** Every task is first on its machine or on vehicle 0, until a model says otherwise. */
  public Sequences(CompiledShop shop) {
    this(shop, shop.firstChoices(), new int[shop.taskCount]);
  }

  private Sequences(CompiledShop shop, int[] resource, int[] level) {
    this.shop = shop;
    this.resource = resource;
    this.level = level;
    before = new int[shop.taskCount];
    Arrays.fill(before, START);
    position = new int[shop.taskCount];
  }

  public static Sequences of(CompiledShop shop, Plan plan) {
    Sequences sequences = new Sequences(shop, plan.resources(), plan.levels());
    sequences.chain(
        Arrays.stream(plan.order())
            .filter(task -> shop.isOperation[task] || shop.needsTrip(task, sequences.resource))
            .toArray());
    return sequences;
  }

  /** Lines these tasks up on their resources, in the given order. */
  public void chain(int[] tasks) {
    int[] last = new int[shop.machineCount + shop.vehicleCount];
    Arrays.fill(last, START);
    for (int place = 0; place < tasks.length; place++) {
      int task = tasks[place];
      position[task] = place;
      int line = resource[task] + (shop.isOperation[task] ? 0 : shop.machineCount);
      before[task] = last[line];
      last[line] = task;
    }
  }

  /** Whether of two operations, or two trips, the first comes earlier on the same resource. */
  public boolean precedes(int first, int second) {
    return resource[first] == resource[second] && position[first] < position[second];
  }

  /** Merges the orders of jobs and resources. Empty if they form a cycle. */
  public Optional<Plan> toPlan() {
    int[] order = new int[shop.taskCount];
    int[] next = shop.firstTask.clone();
    boolean[] placed = new boolean[shop.taskCount];
    int count = 0;
    int countBefore = -1;
    while (count > countBefore) {
      countBefore = count;
      for (int job = 0; job < shop.jobCount; job++) {
        int task = next[job];
        if (task <= shop.lastTask(job) && (before[task] == START || placed[before[task]])) {
          placed[task] = true;
          order[count++] = next[job]++;
        }
      }
    }
    return count < order.length ? Optional.empty() : Optional.of(new Plan(order, resource, level));
  }
}
