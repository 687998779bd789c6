package ejsp.report;

/**
 * Where a late job's time went between its release, or its ready time in a state, and its
 * completion. What is neither a wait nor closed time is its own work: setups since its arrival,
 * processing, loaded legs and lags.
 *
 * <p>A job waits for its next machine until that is open, is past its earlier work and outages, and
 * has done any setup ahead. Only from then until the pickup does it wait for the vehicle: a trip is
 * often put off just because the machine has no use for the job yet. A wait counts while that
 * resource is on shift, and else as closed time. Its {@link Delays} count for their own cause.
 *
 * @param job its position among the shop's jobs
 * @param holder what it waits for longest, as a position among the {@link Holders}, which begin
 *     with the machines and the vehicles; -1 if it never waits
 * @param longestWait how long it waits for that one, at all its steps together
 * @param otherWaits how long it waits for all others
 * @param closed how long the resource that it is on or waits for is off shift or on a break
 */
public record Holdup(int job, int holder, double longestWait, double otherWaits, double closed) {}
