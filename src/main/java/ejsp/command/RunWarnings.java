package ejsp.command;

import ejsp.hybrid.Proving;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Progress;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a person should know about the outcome of a search. */
public final class RunWarnings {
  /**
   * With fewer evaluations than this, a search has done little more than build its first schedules.
   */
  private static final long FEW_EVALUATIONS = 100;

  private RunWarnings() {}

  /** A warning if the progress says that the search has to do without OR-Tools. */
  public static Optional<String> in(Progress progress) {
    return Proving.obstacleIn(progress).map(obstacle -> obstacle + "; going on without them");
  }

  /** The result's own warnings are among them. */
  public static List<String> of(Shop shop, Result found, boolean timeRanOut) {
    List<String> warnings = new ArrayList<>();
    long evaluations = Objects.requireNonNull(found.run()).evaluations();
    if (timeRanOut && evaluations < FEW_EVALUATIONS) {
      warnings.add(
          "the time limit left room for only %s, so the schedules may be far from the best; give a longer --time-limit"
              .formatted(Numbers.count(evaluations, "evaluation")));
    }
    if (shop.openJobs().isEmpty()) {
      warnings.add(
          "nothing is left to plan at %s, so the figures say nothing of the work that was done; is that the right time?"
              .formatted(shop.clock().moment(shop.standing().now())));
    }
    warnings.addAll(found.warnings());
    NeverWarning.of(shop, found.solutions()).ifPresent(warnings::add);
    return warnings;
  }
}
