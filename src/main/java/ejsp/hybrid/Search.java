package ejsp.hybrid;

/** A search that is set up, so that it gives the same on any thread and at any time. */
@FunctionalInterface
interface Search {
  void run(Assignment assignment);
}
