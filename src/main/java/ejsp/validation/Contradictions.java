package ejsp.validation;

import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Holds what one solver claims to have proven against the schedules of another. */
final class Contradictions {
  private Contradictions() {}

  /**
   * At most one line, if a schedule of the rival beats a bound. Two different optima show this way.
   */
  static List<String> between(Result prover, Result rival) {
    return rival.points().stream()
        .flatMap(
            point ->
                beaten(prover.proof().stages(), point).stream()
                    .map(stage -> describe(stage, point, prover, rival)))
        .limit(1)
        .toList();
  }

  static String solverOf(Result result) {
    return Objects.requireNonNull(result.run()).algorithm();
  }

  /** A stage's bound only speaks of schedules that are as good in all earlier stages. */
  private static Optional<Stage> beaten(List<Stage> stages, Objectives point) {
    for (Stage stage : stages) {
      double value = point.get(stage.criterion());
      if (!Objectives.atMost(stage.bound(), value)) {
        return Optional.of(stage);
      }
      if (!Objectives.atMost(value, Objects.requireNonNull(stage.value()))) {
        break;
      }
    }
    return Optional.empty();
  }

  private static String describe(Stage stage, Objectives point, Result prover, Result rival) {
    return solverOf(prover)
        + " proves "
        + stage.criterion()
        + " at least "
        + Numbers.exact(stage.bound())
        + ", but "
        + solverOf(rival)
        + " has a schedule with "
        + Numbers.exact(point.get(stage.criterion()));
  }
}
