package ejsp.plan;

import ejsp.shop.Shop;
import ejsp.shop.Vehicle;

/**
 * Timing with closed time, loading times and setups ahead. A setup or an empty leg of length 0
 * needs no open time, and neither does such work.
 */
final class PlantTiming extends Timing {
  /** By resource. */
  private final OpenHours[] hours;

  /** By resource: a vehicle's loading and unloading together. */
  private final double[] handling;

  private final boolean[] setupAhead;

  PlantTiming(Shop shop) {
    super(shop.machines().size());
    hours = OpenHours.byResource(shop);
    handling = new double[hours.length];
    setupAhead = new boolean[hours.length];
    for (int machine = 0; machine < machineCount; machine++) {
      setupAhead[machine] = shop.machines().get(machine).setupAhead();
    }
    for (int resource = machineCount; resource < hours.length; resource++) {
      Vehicle vehicle = shop.vehicles().get(resource - machineCount);
      handling[resource] = vehicle.loadTime() + vehicle.unloadTime();
    }
  }

  @Override
  public double setupStart(int machine, double jobReady, double free, double setup, double work) {
    return setupStart(machine, jobReady, free, jobReady, setup, work);
  }

  /** An outage needs the machine empty, so a task that would meet one starts after it. */
  @Override
  public double setupStart(
      int machine, double jobReady, double free, double workFrom, double setup, double work) {
    OpenHours open = hours[machine];
    double earliest =
        setupAhead[machine] && setup > 0
            ? free
            : super.setupStart(machine, jobReady, free, workFrom, setup, work);
    if (setup + work == 0) {
      return earliest;
    }
    while (true) {
      double setupStart = open.opening(earliest);
      double end = open.after(Math.max(workFrom, open.after(setupStart, setup)), work);
      earliest = open.outageEndWithin(setupStart, end);
      if (Double.isNaN(earliest)) {
        return setupStart;
      }
    }
  }

  @Override
  public double operationStart(
      int machine, double jobReady, double setupStart, double setup, double work) {
    double ready = Math.max(jobReady, hours[machine].after(setupStart, setup));
    return work == 0 ? ready : hours[machine].opening(ready);
  }

  @Override
  public double emptyStart(int vehicle, double free, double emptyLeg) {
    return hours[vehicle].unbroken(free, emptyLeg);
  }

  @Override
  public double pickup(
      int vehicle, double jobReady, double emptyStart, double emptyLeg, double loadedLeg) {
    return hours[vehicle].unbroken(
        Math.max(jobReady, emptyStart + emptyLeg), handling[vehicle] + loadedLeg);
  }

  @Override
  public double endFrom(int resource, double start, double work) {
    return resource < machineCount
        ? hours[resource].after(start, work)
        : start + (handling[resource] + work);
  }

  @Override
  public boolean canDrive(int vehicle, double emptyLeg, double loadedLeg) {
    return hours[vehicle].canHold(Math.max(emptyLeg, handling[vehicle] + loadedLeg));
  }

  @Override
  public double openTime(int resource, double from, double to) {
    return hours[resource].between(from, to);
  }

  @Override
  public double idle(int machine, double free, double setupStart, double start, double setup) {
    return setupAhead[machine]
        ? Math.max(0, hours[machine].between(free, start) - setup)
        : hours[machine].between(free, setupStart);
  }

  @Override
  public double standby(int vehicle, double free, double pickup, double emptyLeg) {
    return Math.max(0, hours[vehicle].between(free, pickup) - emptyLeg) + handling[vehicle];
  }

  @Override
  public double latestJobReady(int resource, double end, double preparation, double work) {
    throw backwards();
  }

  @Override
  public double latestFree(int resource, double end, double preparation, double work) {
    throw backwards();
  }

  /** The inherited answers would be wrong in silence. */
  private static IllegalStateException backwards() {
    return new IllegalStateException("only sweeps ask backwards, and they take no plant");
  }
}
