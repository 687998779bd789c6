package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import java.util.Arrays;
import java.util.Optional;

/** A plan as the models see it: each task's resource, level and predecessor on that resource. */
public final class Sequences {
  /** The predecessor of a resource's first task. */
  public static final int START = -1;

  /** Passed in place of a machine, it means all vehicles together. */
  public static final int FLEET = -1;

  public final int[] resource;
  public final int[] level;
  public final int[] before;

  private final CompiledShop shop;

  /** By task: its position in the order that was given to {@link #chain}. */
  private final int[] position;

  /** Every task is first on its first machine or on vehicle 0, until a model says otherwise. */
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

  /** Whether the operation is on this machine, or with {@link #FLEET}, the trip is needed. */
  public boolean isOn(int machine, int task) {
    return machine == FLEET ? shop.needsTrip(task, resource) : resource[task] == machine;
  }

  /** Those of the tasks that are on this machine, or on the fleet. */
  public int[] on(int machine, int[] tasks) {
    return Arrays.stream(tasks).filter(task -> isOn(machine, task)).toArray();
  }

  /** Whether a task comes straight after another, or after the start, on a machine or vehicle. */
  public boolean links(int machine, int first, int second) {
    return isOn(machine, second) && before[second] == first;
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

  /** Whether two tasks share this machine, or a vehicle, and the first comes earlier. */
  public boolean precedes(int machine, int first, int second) {
    return share(machine, first, second) && position[first] < position[second];
  }

  /** Whether two tasks are both on this machine, or both on one vehicle. */
  public boolean share(int machine, int task, int other) {
    return isOn(machine, task) && isOn(machine, other) && resource[task] == resource[other];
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
