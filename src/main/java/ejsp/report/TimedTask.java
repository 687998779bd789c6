package ejsp.report;

/**
 * An operation with its setup, or a transport with its empty leg. Either is the task's lead.
 *
 * @param resource the position among the machines and then the vehicles
 * @param job the position among the shop's jobs
 * @param step from 1; a transport has the step that it leads to
 * @param level the position among the resource's speeds
 * @param free when the task before it on the resource ends, or else when the resource is ready
 * @param leadEnd when the lead is done, which may be well before the start
 * @param origin the position of a transport's first location, and -1 for an operation
 * @param target the same for its last
 */
record TimedTask(
    int resource,
    int job,
    int step,
    int level,
    double free,
    double leadStart,
    double leadEnd,
    double start,
    double end,
    int origin,
    int target) {
  boolean isTransport() {
    return origin >= 0;
  }
}
