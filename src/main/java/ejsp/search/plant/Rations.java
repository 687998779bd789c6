package ejsp.search.plant;

/**
 * How much more the vehicles may take from their batteries in a sweep. A charge that got longer
 * would break the ceilings, so before one they may spend only what they have saved.
 */
final class Rations {
  private final Timetable table;
  private final Recharges recharges;

  /** By resource. */
  private final double[] spare;

  Rations(Timetable table, Recharges recharges) {
    this.table = table;
    this.recharges = recharges;
    spare = new double[table.plant.resourceCount];
  }

  void restart() {
    for (int vehicle = table.plant.machineCount; vehicle < spare.length; vehicle++) {
      open(vehicle, table.marker(vehicle));
    }
  }

  /** To be called once a task has its end. */
  void pass(int task) {
    if (stops(task)) {
      open(table.resource[task], task);
    }
  }

  boolean stops(int node) {
    return recharges.stop(node).charges();
  }

  /** What a trip would take on this vehicle, straight after that node. */
  double use(int trip, int vehicle, int level, int before) {
    int number = vehicle - table.plant.machineCount;
    return recharges.use(trip, number, level, table.exit[before]);
  }

  /** What the vehicle's trips take now, from after one node up to another. */
  double planned(int vehicle, int after, int last) {
    double use = 0;
    for (int trip = table.next[after]; table.isTask(trip); trip = table.next[trip]) {
      use += use(trip, vehicle, table.level[trip], table.prev[trip]);
      if (trip == last) {
        break;
      }
    }
    return use;
  }

  boolean allows(int vehicle, double more) {
    return more <= spare[vehicle];
  }

  void spend(int vehicle, double more) {
    spare[vehicle] -= more;
  }

  /** After its last charge a vehicle may spend all that it has left in the end. */
  private void open(int vehicle, int after) {
    int node = table.next[after];
    while (table.isTask(node) && !stops(node)) {
      node = table.next[node];
    }
    spare[vehicle] = table.isTask(node) ? 0 : Math.max(0, recharges.chargeAfter(table.prev[node]));
  }
}
