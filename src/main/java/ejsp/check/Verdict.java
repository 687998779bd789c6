package ejsp.check;

import ejsp.schedule.Energy;
import ejsp.schedule.Objectives;
import java.util.List;

/**
 * What the checker found. The values are its own, computed from the stated times; they mean little
 * unless the schedule is valid.
 */
public record Verdict(List<Violation> violations, Objectives objectives, Energy energy) {
  public Verdict {
    violations = List.copyOf(violations);
  }

  public boolean isValid() {
    return violations.isEmpty();
  }
}
