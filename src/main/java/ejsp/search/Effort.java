package ejsp.search;

/** How long one search may run. */
@FunctionalInterface
public interface Effort {
  /** The share that is used after so many evaluations: 0 at first, and 1 or more to stop. */
  double used(long evaluations);
}
