package ejsp.plan;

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
 */
public final class Timing {
  private final int machineCount;

  Timing(int machineCount) {
    this.machineCount = machineCount;
  }

  /** A setup needs both the job and the machine. */
  public double setupStart(int machine, double jobReady, double free) {
    return Math.max(jobReady, free);
  }

  public double operationStart(int machine, double jobReady, double free, double setup) {
    return setupStart(machine, jobReady, free) + setup;
  }

  /** A vehicle sets out as soon as it is free, even if the job is not ready. */
  public double emptyStart(int vehicle, double free) {
    return free;
  }

  public double pickup(int vehicle, double jobReady, double free, double emptyLeg) {
    return Math.max(jobReady, emptyStart(vehicle, free) + emptyLeg);
  }

  /** When an operation ends or a job is dropped off, given its start or pickup. */
  public double endFrom(int resource, double start, double work) {
    return start + work;
  }

  public double operationEnd(int machine, double jobReady, double free, double setup, double work) {
    return endFrom(machine, operationStart(machine, jobReady, free, setup), work);
  }

  public double dropoff(
      int vehicle, double jobReady, double free, double emptyLeg, double loadedLeg) {
    return endFrom(vehicle, pickup(vehicle, jobReady, free, emptyLeg), loadedLeg);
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
