package ejsp.search.plant;

/**
 * Finds the best vehicle and place for one trip of a job that is being put in. It goes at top
 * speed.
 */
final class TripSearch {
  private final Timetable table;
  private final Plant plant;
  private final Slack slack;
  private final Queues queues;
  private final Surcharges surcharges;

  /** The trip at hand, and the lowest rank of its places so far. */
  private double ready;

  private int origin;
  private int target;
  private double lowest;

  TripSearch(Timetable table, Slack slack, Queues queues, Surcharges surcharges) {
    this.table = table;
    this.slack = slack;
    this.queues = queues;
    this.surcharges = surcharges;
    plant = table.plant;
  }

  /** Writes the trip into {@code best}, with its own cost alone. */
  void find(double jobReady, int from, int to, Booking best) {
    if (from == to || table.isRelaxed()) {
      best.set(Timetable.NONE, 0, 0, table.afterTravel(jobReady, table.delay(from, to)), 0);
      return;
    }
    ready = jobReady;
    origin = from;
    target = to;
    lowest = Double.POSITIVE_INFINITY;
    for (int vehicle = plant.machineCount; vehicle < plant.resourceCount; vehicle++) {
      if (vehicle != surcharges.shunnedVehicle) {
        tryVehicle(vehicle, best);
      }
    }
  }

  private void tryVehicle(int vehicle, Booking best) {
    double work = plant.tripTime(vehicle, origin, target, plant.levels[vehicle].top());
    int before = table.prev[queues.firstAfter(vehicle, ready + work)];
    do {
      if (surcharges.waiting * (Math.max(ready, table.end[before]) + work) > lowest) {
        return;
      }
      tryPlace(vehicle, before, work, best);
      before = table.next[before];
    } while (table.isTask(before));
  }

  /**
   * Where a charge comes next, the trip goes before it if it may be done in time, and else after.
   */
  private void tryPlace(int vehicle, int before, double work, Booking best) {
    int level = plant.levels[vehicle].top();
    int follower = table.next[before];
    Recharges recharges = table.recharges;
    boolean stops = recharges != null && recharges.stop(follower).charges();
    boolean follows = stops && ready + work > slack.latestFree(follower);
    int here = recharges != null && follows ? recharges.place(follower) : table.exit[before];
    double free = recharges != null && follows ? recharges.end[follower] : table.end[before];
    double emptyLeg = plant.preparation(vehicle, here, origin, level);
    double end = plant.end(vehicle, ready, free, emptyLeg, work);
    double cost =
        table.prices.ofTask(vehicle, level, emptyLeg, work)
            + (stops && !follows ? toCharge(follower, end) : toFollower(vehicle, follower, end));
    if (cost + surcharges.waiting * end < lowest) {
      lowest = cost + surcharges.waiting * end;
      best.set(vehicle, level, before, end, cost);
      best.followsCharge = follows;
    }
  }

  /** What it costs that the vehicle leaves for a charge only then. */
  private double toCharge(int follower, double free) {
    return surcharges.overrun * Math.max(0, free - slack.latestFree(follower));
  }

  /** What it costs the vehicle's next trip to start from the target at this time. */
  private double toFollower(int vehicle, int follower, double free) {
    if (!table.isTask(follower)) {
      return table.prices.ofFinishing(vehicle, table.finish(vehicle), free);
    }
    int level = table.level[follower];
    double emptyLeg = plant.preparation(vehicle, target, table.entry[follower], level);
    double end = plant.end(vehicle, 0, free, emptyLeg, table.work[follower]);
    return table.prices.ofPreparation(vehicle, level, emptyLeg - table.preparation[follower])
        + surcharges.overrun * slack.overrun(follower, end);
  }
}
