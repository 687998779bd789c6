package ejsp.solver;

import ejsp.check.Violation;
import java.util.List;

/** A solver returned something that the checker rejects. That is a fault in the solver. */
public final class CheckFailedException extends IllegalStateException {
  CheckFailedException(String solver, List<Violation> violations) {
    super("the checker rejects what " + solver + " returned: " + violations.get(0));
  }
}
