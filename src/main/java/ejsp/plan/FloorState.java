package ejsp.plan;

import java.util.Arrays;

/** Where the jobs, machines and vehicles of a {@link ShopFloor} stand, and the sums so far. */
final class FloorState {
  private final CompiledShop shop;

  /** By job. */
  final double[] ready;

  /** By resource, machines first. */
  final double[] free;

  /** By resource: the family that a machine is set up for, or the location of a vehicle. */
  final int[] standing;

  final Ledger sums;
  private final Ledger blank;

  /** The times of the last task. */
  double preparationStart;

  double start;

  FloorState(CompiledShop shop) {
    this.shop = shop;
    ready = new double[shop.jobCount];
    free = new double[shop.machineCount + shop.vehicleCount];
    standing = new int[free.length];
    sums = new Ledger(shop.now);
    blank = new Ledger(shop.now);
  }

  void reset() {
    System.arraycopy(shop.release, 0, ready, 0, ready.length);
    System.arraycopy(shop.ready, 0, free, 0, free.length);
    Arrays.fill(standing, 0, shop.machineCount, shop.familyCount);
    System.arraycopy(shop.vehicleStart, 0, standing, shop.machineCount, shop.vehicleCount);
    sums.copy(blank);
  }

  void copy(FloorState other) {
    System.arraycopy(other.ready, 0, ready, 0, ready.length);
    System.arraycopy(other.free, 0, free, 0, free.length);
    System.arraycopy(other.standing, 0, standing, 0, standing.length);
    sums.copy(other.sums);
  }

  /** Notes a task that takes up the resource and the job until its end, and the job for a lag. */
  void occupy(
      int resource, int job, double preparationStart, double start, double end, double lag) {
    this.preparationStart = preparationStart;
    this.start = start;
    free[resource] = end;
    ready[job] = end + lag;
    if (end + lag > sums.makespan) {
      sums.makespan = end + lag;
    }
  }
}
