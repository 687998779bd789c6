package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Objectives;
import java.util.Map;

/** An algorithm. Call it through {@code Ejsp.solve}, which checks what it returns. */
public interface Solver {
  /** The name that results record. */
  String name();

  /** The settings that a result needs to be reproduced: numbers, booleans or strings. */
  Map<String, Object> parameters();

  /** Searches until the request's evaluations are used or {@link Control#shouldStop} says so. */
  Outcome solve(Request request, Control control);

  /** What it would prove of a shop that has nothing left, whose one schedule has these values. */
  @Internal
  default Proof proofOfOnly(Objectives values, Request request) {
    return Proof.NONE;
  }
}
