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
  private double lowest;

  TripSearch(Timetable table, Slack slack, Queues queues, Surcharges surcharges) {
    this.table = table;
    this.slack = slack;
    this.queues = queues;
    this.surcharges = surcharges;
    plant = table.plant;
  }

  /** Writes the trip into {@code best}, with its own cost alone. */
  void find(double ready, int origin, int target, Booking best) {
    if (origin == target || table.isRelaxed()) {
      best.set(Timetable.NONE, 0, 0, table.afterTravel(ready, table.delay(origin, target)), 0);
      return;
    }
    lowest = Double.POSITIVE_INFINITY;
    for (int vehicle = plant.machineCount; vehicle < plant.resourceCount; vehicle++) {
      if (vehicle != surcharges.shunnedVehicle) {
        tryVehicle(vehicle, ready, origin, target, best);
      }
    }
  }

  private void tryVehicle(int vehicle, double ready, int origin, int target, Booking best) {
    int level = plant.levels[vehicle].top();
    double work = plant.tripTime(vehicle, origin, target, level);
    int before = table.prev[queues.firstAfter(vehicle, ready + work)];
    do {
      double free = table.end[before];
      if (surcharges.waiting * (Math.max(ready, free) + work) > lowest) {
        return;
      }
      int follower = table.next[before];
      Recharges recharges = table.recharges;
      boolean stops = recharges != null && recharges.stop(follower).charges();
      boolean follows = recharges != null && stops && ready + work > slack.latestFree(follower);
      int from = table.exit[before];
      if (recharges != null && follows) {
        from = recharges.place(follower);
        free = recharges.end[follower];
      }
      double emptyLeg = plant.preparation(vehicle, from, origin, level);
      double end = plant.end(vehicle, ready, free, emptyLeg, work);
      double cost =
          table.prices.ofTask(vehicle, level, emptyLeg, work)
              + (stops && !follows
                  ? toCharge(follower, end)
                  : toFollower(vehicle, follower, target, end));
      if (cost + surcharges.waiting * end < lowest) {
        lowest = cost + surcharges.waiting * end;
        best.set(vehicle, level, before, end, cost);
        best.followsCharge = follows;
      }
      before = follower;
    } while (table.isTask(before));
  }

  /** What it costs that the vehicle leaves for a charge only then. */
  private double toCharge(int follower, double free) {
    return surcharges.overrun * Math.max(0, free - slack.latestFree(follower));
  }

  /** What it costs the vehicle's next trip to start from this place and time. */
  private double toFollower(int vehicle, int follower, int place, double free) {
    if (!table.isTask(follower)) {
      return table.costOfFinishing(vehicle, free);
    }
    int level = table.level[follower];
    double emptyLeg = plant.preparation(vehicle, place, table.entry[follower], level);
    double end = plant.end(vehicle, 0, free, emptyLeg, table.work[follower]);
    return table.prices.ofPreparation(vehicle, level, emptyLeg - table.preparation[follower])
        + surcharges.overrun * slack.overrun(follower, end);
  }
}
