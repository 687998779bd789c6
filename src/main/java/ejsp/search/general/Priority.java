package ejsp.search.general;

/** A rule of {@link Dispatching}: which jobs may go before one that could start sooner. */
@FunctionalInterface
interface Priority {
  /** By how much time the job is preferred, if its next operation could start then. */
  double headStart(int job, double start, double workLeft);
}
