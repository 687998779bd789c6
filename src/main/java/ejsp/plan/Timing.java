package ejsp.plan;

import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.Collections;
import java.util.Set;

/**
 * The rule for when a task starts and ends, forwards and backwards. The decoder, the constructions
 * and the searches all ask here; only the checker, the bounds and the exact models state it again.
 *
 * <p>Machines and vehicles are both resources, machines first. A task has a preparation, which is a
 * setup or an empty leg, and then its work, which is an operation or a loaded leg. Each question
 * names the resource, so that a rule of one machine or vehicle needs no change in those who ask.
 *
 * <p>A caller that knows the kind of task should ask for that kind. The method then compiles to a
 * maximum and a sum, which keeps the hot loops small enough to be inlined.
 *
 * <p>This class is for the paper's shop. {@link PlantTiming} adds closed time, loading times and
 * setups ahead. A lag is no part of a task: who hands the job on adds it to the end.
 */
public sealed class Timing permits PlantTiming {
  private static final Set<ShopRule> PLANT_RULES =
      Set.of(
          ShopRule.CALENDARS,
          ShopRule.BREAKS,
          ShopRule.OUTAGES,
          ShopRule.HANDLING,
          ShopRule.SETUP_AHEAD);

  final int machineCount;

  Timing(int machineCount) {
    this.machineCount = machineCount;
  }

  /** The timing for a shop's rules. */
  static Timing of(Shop shop, Set<ShopRule> rules) {
    return Collections.disjoint(rules, PLANT_RULES)
        ? new Timing(shop.machines().size())
        : new PlantTiming(shop);
  }

  /** A setup needs both the job and the machine. */
  public double setupStart(int machine, double jobReady, double free, double setup, double work) {
    return Math.max(jobReady, free);
  }

  /** The same for work that does not start before a later time than its job is ready. */
  public double setupStart(
      int machine, double jobReady, double free, double workFrom, double setup, double work) {
    return Math.max(setup > 0 ? jobReady : workFrom, free);
  }

  public double operationStart(
      int machine, double jobReady, double setupStart, double setup, double work) {
    return setupStart + setup;
  }

  /** A vehicle sets out as soon as it is free, even if the job is not ready. */
  public double emptyStart(int vehicle, double free, double emptyLeg) {
    return free;
  }

  public double pickup(
      int vehicle, double jobReady, double emptyStart, double emptyLeg, double loadedLeg) {
    return Math.max(jobReady, emptyStart + emptyLeg);
  }

  /** When an operation ends or a job is dropped off, given its start or pickup. */
  public double endFrom(int resource, double start, double work) {
    return start + work;
  }

  public double operationEnd(int machine, double jobReady, double free, double setup, double work) {
    double setupStart = setupStart(machine, jobReady, free, setup, work);
    return endFrom(machine, operationStart(machine, jobReady, setupStart, setup, work), work);
  }

  public double dropoff(
      int vehicle, double jobReady, double free, double emptyLeg, double loadedLeg) {
    double emptyStart = emptyStart(vehicle, free, emptyLeg);
    return endFrom(vehicle, pickup(vehicle, jobReady, emptyStart, emptyLeg, loadedLeg), loadedLeg);
  }

  /** Whether the vehicle can ever make a trip with these legs. */
  public boolean canDrive(int vehicle, double emptyLeg, double loadedLeg) {
    return true;
  }

  /** The time between two times for which a resource is open. */
  public double openTime(int resource, double from, double to) {
    return to - from;
  }

  /** How long a machine is idle from being free to the start of its next operation. */
  public double idle(int machine, double free, double setupStart, double start, double setup) {
    return setupStart - free;
  }

  /** How long a vehicle draws standby power from being free to its next drop-off. */
  public double standby(int vehicle, double free, double pickup, double emptyLeg) {
    return pickup - (free + emptyLeg);
  }

  /** The end of a task of either kind. */
  public double end(int resource, double jobReady, double free, double preparation, double work) {
    return resource < machineCount
        ? operationEnd(resource, jobReady, free, preparation, work)
        : dropoff(resource, jobReady, free, preparation, work);
  }

  /** How late the job may be ready if the task is to end by the given time. */
  public double latestJobReady(int resource, double end, double preparation, double work) {
    return end - (resource < machineCount ? preparation + work : work);
  }

  /** How late the resource may be free if the task is to end by the given time. */
  public double latestFree(int resource, double end, double preparation, double work) {
    return end - (preparation + work);
  }
}
