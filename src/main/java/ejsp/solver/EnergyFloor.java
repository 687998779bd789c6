package ejsp.solver;

import ejsp.Internal;
import ejsp.bounds.Bounds;
import ejsp.bounds.EnergyBound;
import ejsp.bounds.Routes;
import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Violation;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/**
 * Bounds on energy for short makespans. No schedule lies below this staircase.
 *
 * @param steps by rising makespan and falling energy
 */
@Internal
public record EnergyFloor(List<Step> steps) {
  /** No schedule with at most this makespan takes less than this energy. */
  public record Step(double makespan, double energy) {}

  public static final EnergyFloor NONE = new EnergyFloor(List.of());

  private static final int STEPS = 24;

  public EnergyFloor {
    steps = List.copyOf(steps);
  }

  /** The steps from the bound on makespan to the longest schedule that beat the bound on energy. */
  static EnergyFloor of(Routes routes, Bounds bounds, double longest) {
    double shortest = bounds.value(Objective.MAKESPAN);
    double energy = bounds.value(Objective.ENERGY);
    if (!Double.isFinite(shortest + energy)) {
      return NONE;
    }
    EnergyBound bound = new EnergyBound(routes);
    List<Step> steps = new ArrayList<>();
    for (int step = STEPS; step > 0; step--) {
      // The floor is steepest at short makespans, so the steps are narrowest there.
      double makespan = shortest + (longest - shortest) * Math.pow((double) step / STEPS, 2);
      double least = bound.by(makespan);
      if (!Objectives.atMost(least, energy)
          && (steps.isEmpty() || makespan < steps.get(steps.size() - 1).makespan)) {
        steps.add(new Step(makespan, least));
        energy = least;
      }
    }
    Collections.reverse(steps);
    return new EnergyFloor(steps);
  }

  /** One violation for each of these schedules that lies below a step. */
  public List<Violation> violationsBy(List<Objectives> points) {
    List<Violation> violations = new ArrayList<>();
    for (int index = 0; index < points.size(); index++) {
      Objectives point = points.get(index);
      int number = index + 1;
      steps.stream()
          .filter(step -> point.makespan() <= step.makespan)
          .filter(
              step ->
                  !Checker.checkFront(List.of(point), Map.of(Objective.ENERGY, step.energy))
                      .isEmpty())
          .findFirst()
          .ifPresent(step -> violations.add(violation(number, point, step)));
    }
    return violations;
  }

  private static Violation violation(int number, Objectives point, Step step) {
    return new Violation(
        Rule.FALSE_BOUND,
        "schedule %d has energy %s, below the bound %s for a makespan of at most %s"
            .formatted(
                number,
                Numbers.exact(point.energy()),
                Numbers.exact(step.energy),
                Numbers.exact(step.makespan)));
  }
}
