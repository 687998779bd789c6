package ejsp.search.plant;

import ejsp.schedule.Objectives;
import ejsp.search.Dice;

/**
 * How late each task may end without any job or resource passing its ceiling. With this, a move is
 * priced from its neighbours alone, and closed time is part of the answer.
 */
final class Slack {
  private final Timetable table;
  private final Plant plant;

  /** By node. At a resource's marker it is that resource's ceiling. */
  final double[] latestEnd;

  /** By node: how late its resource may be free, and its job may leave the task before. */
  private final double[] latestFree;

  private final double[] latestReady;

  /** The makespan's ceiling, which no job's passes. */
  double highest;

  Slack(Timetable table) {
    this.table = table;
    plant = table.plant;
    latestEnd = new double[table.end.length];
    latestFree = new double[table.end.length];
    latestReady = new double[table.end.length];
  }

  /** Ceilings under which no job gets later than it is, unless it stays on time. */
  void keepPromises(double makespan) {
    highest = makespan;
    for (int job = 0; job < table.shop.jobCount; job++) {
      limitJob(job, 0);
    }
    for (int resource = 0; resource < plant.resourceCount; resource++) {
      limitResource(resource, Timetable.NEVER);
    }
  }

  /** Each ceiling lies as far above the present finish as Metropolis' rule would allow. */
  void draw(double temperature, Dice dice) {
    Prices prices = table.prices;
    double makespan = table.makespan();
    // A finish that costs nothing would get an infinite ceiling.
    double most = makespan + 1;
    boolean isLate = makespan > prices.deadline;
    double rate = prices.makespan + (isLate ? prices.overrun : 0);
    highest =
        makespan
            + room(
                temperature * dice.exponential(),
                rate,
                isLate ? most : Math.min(most, prices.deadline - makespan));
    for (int job = 0; job < table.shop.jobCount; job++) {
      limitJob(job, room(temperature * dice.exponential(), prices.late[job], most));
    }
    for (int resource = 0; resource < plant.resourceCount; resource++) {
      double room = room(temperature * dice.exponential(), prices.finishing[resource], most);
      limitResource(resource, plant.shifts[resource].afterOpenTime(table.finish(resource), room));
    }
  }

  /** Works the ceilings back to every task. */
  void update() {
    for (int place = table.size - 1; place >= 0; place--) {
      update(table.order[place]);
    }
  }

  /** The same for one task, whose two successors are up to date. */
  void update(int task) {
    int resource = table.resource[task];
    double end = Math.min(latestFree[table.next[task]], endForJob(task));
    double free = plant.latestFree(resource, end, table.preparation[task], table.work[task]);
    double ready =
        plant.latestReady(resource, end, free, table.preparation[task], table.work[task]);
    latestEnd[task] = end;
    Recharges recharges = table.recharges;
    latestFree[task] =
        recharges != null && recharges.stop(task).charges()
            ? recharges.latestDeparture(task, free)
            : free;
    latestReady[task] = table.beforeTravel(ready, table.travel[task]);
  }

  /** How late the task may end as far as its own job goes. */
  double endForJob(int task) {
    return latestReady[table.jobNext[task]] - table.lag[task];
  }

  /** How late the job may set out for this task, or at its marker for the sink. */
  double latestReady(int node) {
    return latestReady[node];
  }

  /** How late the task before this node may end, as far as their resource goes. */
  double latestFree(int node) {
    return latestFree[node];
  }

  /** By how much an end is past the node's latest. It is 0 if rounding explains that. */
  double overrun(int node, double end) {
    return Objectives.atMost(end, latestEnd[node]) ? 0 : end - latestEnd[node];
  }

  private void limitJob(int job, double room) {
    double promised = table.prices.late[job] > 0 ? table.prices.due[job] : Timetable.NEVER;
    double ceiling = Math.min(highest, Math.max(promised, table.completion(job)) + room);
    int marker = table.jobMarker(job);
    latestReady[marker] = table.beforeTravel(ceiling, table.travel[marker]);
  }

  private void limitResource(int resource, double ceiling) {
    latestEnd[table.marker(resource)] = ceiling;
    latestFree[table.marker(resource)] = ceiling;
  }

  private static double room(double allowance, double costPerTime, double most) {
    return allowance < most * costPerTime ? allowance / costPerTime : most;
  }
}
