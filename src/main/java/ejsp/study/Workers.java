package ejsp.study;

import ejsp.Internal;
import ejsp.shop.InvalidInputException;
import ejsp.solver.Control;
import ejsp.study.running.Causes;
import ejsp.study.running.Trial;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Where the runs of a study are done. Take {@link #local} or {@link #spark}; it is not for
 * implementing.
 */
public interface Workers extends AutoCloseable {
  /** How many runs to hand over at a time. It may change during a study. */
  @Internal
  int capacity();

  /** Does a run and waits for it. Several threads call this at once. */
  @Internal
  Trial.Ending run(Trial trial, Control control);

  @Override
  default void close() {}

  /** This machine, with so many runs side by side. */
  static Workers local(int threads) {
    if (threads < 1) {
      throw new InvalidInputException("the number of threads is " + threads + "; give at least 1");
    }
    return new Workers() {
      @Override
      public int capacity() {
        return threads;
      }

      @Override
      public Trial.Ending run(Trial trial, Control control) {
        return trial.run(control);
      }
    };
  }

  /**
   * Apache Spark, which only a build with the Maven profile {@code spark} has.
   *
   * @param master such as {@code local[4]} or {@code spark://host:7077}
   */
  static Workers spark(String master) {
    // A program needs no warnings from here: Spark's own log tells of missing executors.
    return spark(master, warning -> {});
  }

  /** The same, with a line for the user whenever the cluster leaves the runs waiting. */
  @Internal
  static Workers spark(String master, Consumer<String> warnings) {
    try {
      return Class.forName("ejsp.study.spark.SparkWorkers")
          .asSubclass(Workers.class)
          .getConstructor(String.class, Consumer.class)
          .newInstance(master, warnings);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw new InvalidInputException(
          ExceptionUtils.getRootCause(e) instanceof ClassNotFoundException
              ? "this build runs without Spark; docs/studies.md says how to start one with it"
              : "cannot start Spark at " + master + ": " + Causes.of(e),
          e);
    }
  }
}
