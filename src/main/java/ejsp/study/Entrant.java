package ejsp.study;

import ejsp.solver.Solver;
import java.io.Serializable;

/**
 * An algorithm in a study.
 *
 * @param label its name in tables
 * @param note what a reader has to know when it is given a budget of evaluations; may be empty
 */
public record Entrant(String label, Factory factory, String note) implements Serializable {
  /** Makes a solver for each run. It travels to Spark's executors with whatever it captures. */
  @FunctionalInterface
  public interface Factory extends Serializable {
    Solver create();
  }

  /** For example {@code Entrant.of("mine", MySolver::new)}. */
  public static Entrant of(String label, Factory factory) {
    return new Entrant(label, factory, "");
  }
}
