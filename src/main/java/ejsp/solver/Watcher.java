package ejsp.solver;

import ejsp.Internal;
import java.util.function.Supplier;

/** Is offered a run's best so far, on the thread that leads the run. */
@Internal
@FunctionalInterface
public interface Watcher<T> {
  /** Getting the best takes time from the run, and is only allowed during this call. */
  void offer(Progress progress, Supplier<T> best);
}
