package ejsp.hybrid;

/**
 * A search with all its random choices made, so that it finds the same on any thread and at any
 * time.
 */
@FunctionalInterface
interface Search {
  void run(Assignment assignment);
}
