package ejsp.search.plant;

import ejsp.plan.Levels;
import ejsp.plan.Pricing;
import java.util.stream.IntStream;

/** What a timetable costs under a tariff. A change is priced from the tasks that it has touched. */
final class RunningCost {
  private final Timetable table;
  private final Plant plant;
  private final Placing placing;
  private final Pricing pricing;

  /** The weight of the criterion cost. The timetable's prices have all the others. */
  private final double weight;

  /** By node: what a task costs by itself, and at a marker the finish of a resource or a job. */
  private final double[] items;

  /** By job. */
  private final double[] completion;

  private double makespan;

  /** The change at hand: its nodes with their new items, and its makespan. */
  private final int[] nodes;

  private final double[] newItems;
  private final boolean[] isListed;
  private int count;
  private double newMakespan;

  RunningCost(Timetable table, Placing placing, Pricing pricing, double weight) {
    this.table = table;
    this.placing = placing;
    this.pricing = pricing;
    this.weight = weight;
    plant = table.plant;
    items = new double[table.end.length];
    nodes = new int[items.length];
    newItems = new double[items.length];
    isListed = new boolean[items.length];
    for (int node = 0; node < items.length; node++) {
      items[node] = table.isTask(node) && table.resource[node] == Timetable.NONE ? 0 : item(node);
    }
    completion = IntStream.range(0, table.shop.jobCount).mapToDouble(table::completion).toArray();
    makespan = table.makespan();
  }

  double total() {
    double total = table.prices.ofMakespan(makespan);
    for (double item : items) {
      total += item;
    }
    return total;
  }

  double makespan() {
    return makespan;
  }

  /** Has a marker priced with the next change, although no touched task may be before it. */
  void include(int marker) {
    if (!isListed[marker]) {
      isListed[marker] = true;
      nodes[count++] = marker;
    }
  }

  /** How much dearer the touched tasks make it. {@link #keep} or {@link #drop} has to follow. */
  double change() {
    for (int index = 0; index < placing.touchedCount; index++) {
      int task = placing.touched[index];
      include(task);
      if (!table.isTask(table.next[task])) {
        include(table.next[task]);
      }
      if (!table.isTask(table.jobNext[task])) {
        include(table.jobNext[task]);
      }
    }
    double change = 0;
    boolean endsAJob = false;
    for (int index = 0; index < count; index++) {
      newItems[index] = item(nodes[index]);
      change += newItems[index] - items[nodes[index]];
      endsAJob |= nodes[index] >= table.jobMarker(0) && mayEndLast(nodes[index]);
    }
    newMakespan = endsAJob ? table.makespan() : makespan;
    return change + (table.prices.ofMakespan(newMakespan) - table.prices.ofMakespan(makespan));
  }

  void keep() {
    for (int index = 0; index < count; index++) {
      items[nodes[index]] = newItems[index];
      if (nodes[index] >= table.jobMarker(0)) {
        completion[nodes[index] - table.jobMarker(0)] = table.ready(nodes[index]);
      }
    }
    makespan = newMakespan;
    drop();
  }

  void drop() {
    while (count > 0) {
      isListed[nodes[--count]] = false;
    }
  }

  private boolean mayEndLast(int jobMarker) {
    return Math.max(completion[jobMarker - table.jobMarker(0)], table.ready(jobMarker)) >= makespan;
  }

  private double item(int node) {
    if (table.isTask(node)) {
      return table.ownCost[node] + weight * onTopOfStandby(node);
    }
    if (node >= table.jobMarker(0)) {
      return table.prices.ofLateness(node - table.jobMarker(0), table.ready(node));
    }
    int resource = node - table.marker(0);
    double standby = plant.levels[resource].standbyPower;
    return table.prices.ofFinishing(resource, table.finish(resource))
        + weight
            * pricing.of(resource, standby, table.shop.ready[resource], table.finish(resource));
  }

  private double onTopOfStandby(int task) {
    int resource = table.resource[task];
    Levels levels = plant.levels[resource];
    double working = levels.onTop(table.level[task]);
    double begin = placing.begin[task];
    double start = placing.workStart[task];
    if (plant.isMachine(resource)) {
      double settingUp = table.shop.setupPower[resource] - levels.standbyPower;
      return pricing.of(resource, settingUp, begin, start)
          + pricing.of(resource, working, start, table.end[task]);
    }
    return pricing.of(resource, working, begin, begin + table.preparation[task])
        + pricing.ofLoadedLeg(
            resource, working, start, table.work[task] - plant.handling[resource]);
  }
}
