package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.schedule.Objectives;
import org.jspecify.annotations.Nullable;

/**
 * A proposal for what one resource does next in a sweep. All its tasks are waiting, so their new
 * ends are known at once, and no circle can arise.
 */
final class QueueHead {
  private final Timetable table;
  private final Plant plant;
  private final Slack slack;
  private final Frontier frontier;
  private final int[] tasks = new int[PLANT.farthestOvertaken() + 2];
  private final int[] levels = new int[tasks.length];
  private int count;
  private int resource;

  /** The node at which the resource's old order goes on. */
  private int follower;

  private final @Nullable Rations rations;

  /** What the proposal takes from a battery beyond what the old order does. */
  private double moreUse;

  QueueHead(Timetable table, Slack slack, Frontier frontier, @Nullable Rations rations) {
    this.rations = rations;
    this.table = table;
    this.slack = slack;
    this.frontier = frontier;
    plant = table.plant;
  }

  void begin(int onResource, int resumingAt) {
    resource = onResource;
    follower = resumingAt;
    count = 0;
  }

  void add(int task, int level) {
    tasks[count] = task;
    levels[count++] = table.prices.levelOn(resource, level);
  }

  /** The change in the tasks' own costs. Infinite if it would pass a ceiling. */
  double price() {
    if (rations != null && !plant.isMachine(resource) && !suitsBattery(rations)) {
      return Double.POSITIVE_INFINITY;
    }
    int before = frontier.last(resource);
    double end = table.end[before];
    double change = 0;
    for (int index = 0; index < count; index++) {
      int task = tasks[index];
      double preparation =
          plant.preparation(resource, table.exit[before], table.entry[task], levels[index]);
      double work = table.workOn(task, resource, levels[index]);
      end = plant.end(resource, table.ready(task), end, preparation, work);
      if (!Objectives.atMost(end, slack.endForJob(task))) {
        return Double.POSITIVE_INFINITY;
      }
      change +=
          table.prices.ofTask(resource, levels[index], preparation, work) - table.ownCost[task];
      before = task;
    }
    return change + toFollower(before, end);
  }

  /** Takes its tasks off their resources. All proposals of a move do so before any is applied. */
  void lift() {
    for (int index = 0; index < count; index++) {
      table.lift(tasks[index]);
    }
  }

  void apply() {
    if (rations != null && !plant.isMachine(resource)) {
      rations.spend(resource, moreUse);
    }
    for (int index = count - 1; index >= 0; index--) {
      table.put(tasks[index], resource, levels[index], frontier.last(resource));
    }
    if (table.isTask(follower)) {
      slack.update(follower);
    }
    for (int index = count - 1; index >= 0; index--) {
      slack.update(tasks[index]);
    }
    frontier.update(resource);
  }

  /** Trips next to a charge stay as they are. */
  private boolean suitsBattery(Rations battery) {
    int before = frontier.last(resource);
    boolean stops = battery.stops(follower) || battery.stops(table.next[before]);
    moreUse = -battery.planned(resource, before, follower);
    for (int index = 0; index < count; index++) {
      stops |= battery.stops(tasks[index]);
      moreUse += battery.use(tasks[index], resource, levels[index], before);
      before = tasks[index];
    }
    if (table.isTask(follower)) {
      moreUse += battery.use(follower, resource, table.level[follower], before);
    }
    return !stops && battery.allows(resource, moreUse);
  }

  private double toFollower(int before, double free) {
    if (!table.isTask(follower)) {
      return slack.overrun(follower, free) > 0 ? Double.POSITIVE_INFINITY : 0;
    }
    int level = table.level[follower];
    double preparation =
        plant.preparation(resource, table.exit[before], table.entry[follower], level);
    double longer = preparation - table.preparation[follower];
    double end =
        plant.end(resource, followerReady(longer), free, preparation, table.work[follower]);
    return slack.overrun(follower, end) > 0
        ? Double.POSITIVE_INFINITY
        : table.prices.ofPreparation(resource, level, longer);
  }

  /** A job that is still on its way may come as late as it was allowed to. */
  private double followerReady(double longerPreparation) {
    if (frontier.isWaiting(follower)) {
      return table.ready(follower);
    }
    return longerPreparation > 0
        ? table.afterTravel(Math.max(0, slack.latestReady(follower)), table.travel[follower])
        : 0;
  }
}
