package ejsp.plan;

/**
 * The rule for when a task starts and ends, forwards and backwards. The decoder, the constructions
 * and the searches all ask here; only the checker and the exact models state it again.
 *
 * <p>Machines and vehicles are both resources, machines first. A task has a preparation, which is a
 * setup or an empty leg, and then its work, which is an operation or a loaded leg.
 */
public final class Timing {
  private final int machineCount;

  Timing(int machineCount) {
    this.machineCount = machineCount;
  }

  /** When the setup or the empty leg starts, given when the job is ready and the resource free. */
  public double preparationStart(int resource, double jobReady, double free) {
    return preparesWithJob(resource) ? Math.max(jobReady, free) : free;
  }

  /** When the operation starts, or the job is picked up. */
  public double start(int resource, double jobReady, double free, double preparation) {
    return preparesWithJob(resource)
        ? Math.max(jobReady, free) + preparation
        : Math.max(jobReady, free + preparation);
  }

  /** When the operation ends, or the job is dropped off. */
  public double end(int resource, double jobReady, double free, double preparation, double work) {
    return start(resource, jobReady, free, preparation) + work;
  }

  /** How late the job may be ready if the task is to end by the given time. */
  public double latestJobReady(int resource, double end, double preparation, double work) {
    return end - (preparesWithJob(resource) ? preparation + work : work);
  }

  /** How late the resource may be free if the task is to end by the given time. */
  public double latestFree(double end, double preparation, double work) {
    return end - (preparation + work);
  }

  /** A setup needs the job on the machine, but a vehicle may set out before the job is ready. */
  private boolean preparesWithJob(int resource) {
    return resource < machineCount;
  }
}
