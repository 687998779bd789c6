package ejsp.evolution;

import java.util.function.BooleanSupplier;

/**
 * Ends a run within a generation, which for a large population takes minutes. Between two checks
 * lies no more than one evaluation, or one pass over the population.
 */
record Brake(BooleanSupplier mustStop) {
  /** Thrown to end the run. It leaves the population half made, but the archive whole. */
  static final class Stopped extends RuntimeException {}

  static final Brake NONE = new Brake(() -> false);

  void check() {
    if (mustStop.getAsBoolean()) {
      throw new Stopped();
    }
  }
}
