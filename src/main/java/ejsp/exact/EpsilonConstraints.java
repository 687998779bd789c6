package ejsp.exact;

import ejsp.bounds.Bounds;
import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Ruler;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.front.Front;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the whole front by the epsilon-constraint method. One criterion is minimised, and the
 * others are limited in nested loops. Each loop lowers its limit to just below the highest value
 * that the loops inside it found, until no plan is left.
 */
final class EpsilonConstraints {
  /** A finished solve. Its optimum also holds under any tighter limits that it keeps. */
  private record Solved(Map<Criterion, Double> limits, @Nullable Objectives optimum) {
    boolean answers(Map<Criterion, Double> tighter) {
      return limits.entrySet().stream()
              .allMatch(
                  limit ->
                      tighter.getOrDefault(limit.getKey(), Double.POSITIVE_INFINITY)
                          <= limit.getValue())
          && (optimum == null || keeps(optimum, tighter));
    }
  }

  /** A step between limits that is a larger share of a typical task may pass over real points. */
  private static final double LONGEST_ROUNDED_STEP = 1e-3;

  /** The more choices a criterion depends on, the closer its values lie. The first is left free. */
  private static final Comparator<Criterion> FINEST_FIRST =
      Comparator.<Criterion, Goal.Need>comparing(criterion -> Goal.of(criterion).need)
          .thenComparing(Criteria.ORDER)
          .reversed();

  /**
   * On a front that may be a continuum, each step goes this share of the way to the least value.
   */
  private static final double STRIDE = 0.05;

  private final Lexicographic lexicographic;
  private final Decoder decoder;
  private final Front<Plan> front;
  private final Budget budget;
  private final List<Criterion> priority;
  private final Map<Criterion, Double> steps = new HashMap<>();
  private final List<Solved> solved = new ArrayList<>();
  private final boolean hasFineSteps;

  /** Whether a little more waiting may buy a little less cost, so that no list holds the front. */
  private final boolean mayBeContinuum;

  private final Bounds bounds;
  private boolean complete = true;

  /** Adds to the given front, whose plans serve as starts. */
  EpsilonConstraints(
      Formulation formulation,
      Routes routes,
      List<Criterion> objectives,
      double deadline,
      Front<Plan> front,
      Budget budget) {
    this.front = front;
    this.budget = budget;
    lexicographic = new Lexicographic(formulation, routes, deadline, Bounds.NONE);
    mayBeContinuum = objectives.size() > 1 && Goal.anyWaits(objectives);
    bounds = QuickBounds.of(routes, objectives, deadline);
    decoder = new Decoder(routes.shop);
    priority = objectives.stream().sorted(FINEST_FIRST).toList();
    priority.stream().skip(1).forEach(swept -> steps.put(swept, formulation.step(routes, swept)));
    // Idle time gathers the rounding of all machines, so it shows whether the times are resolved.
    steps.computeIfAbsent(Objective.IDLE_TIME, idle -> formulation.step(routes, idle));
    TickGrid grid = new TickGrid(Scope.ofAllPlans(routes));
    hasFineSteps =
        steps.entrySet().stream()
            .allMatch(step -> isFine(step.getValue(), grid.ruler(step.getKey())));
  }

  private static boolean isFine(double step, Ruler ruler) {
    return ruler.error() == 0 || step <= LONGEST_ROUNDED_STEP * ruler.typical();
  }

  /** Returns whether the front is now complete. */
  boolean run() {
    sweep(priority.size() - 1, Map.of());
    return complete && hasFineSteps && !mayBeContinuum;
  }

  /** The front within the limits, if only the objectives up to this position count. */
  private List<Objectives> sweep(int position, Map<Criterion, Double> limits) {
    if (position == 0) {
      return optimum(limits).stream().toList();
    }
    Criterion swept = priority.get(position);
    Map<Criterion, Double> tightened = new HashMap<>(limits);
    List<Objectives> points = new ArrayList<>();
    while (true) {
      List<Objectives> layer = sweep(position - 1, Map.copyOf(tightened));
      if (layer.isEmpty() || (!complete && budget.isSpent())) {
        break;
      }
      points.addAll(layer);
      double highest = layer.stream().mapToDouble(point -> point.get(swept)).max().orElseThrow();
      tightened.put(swept, below(swept, Math.min(highest, tightened.getOrDefault(swept, highest))));
    }
    return points;
  }

  /**
   * The next limit. Beside a huge value a step is lost in the noise, and the sweep would not end.
   */
  private double below(Criterion swept, double value) {
    double step = Objects.requireNonNull(steps.get(swept));
    if (mayBeContinuum) {
      step *= Math.max(1, Math.floor(STRIDE * (value - bounds.value(swept)) / step));
    }
    while (Objectives.atMost(value, value - step)) {
      step *= 2;
      complete = false;
    }
    return value - step;
  }

  private Optional<Objectives> optimum(Map<Criterion, Double> limits) {
    for (Solved earlier : solved) {
      if (earlier.answers(limits)) {
        return Optional.ofNullable(earlier.optimum);
      }
    }
    Lexicographic.Optimum optimum =
        lexicographic.solve(priority, limits, bestKnown(limits), budget);
    complete &= optimum.isProven();
    Plan plan = optimum.plan();
    Objectives values = null;
    if (plan != null) {
      values = decoder.evaluate(plan);
      front.offer(values, () -> plan);
    }
    solved.add(new Solved(limits, values));
    return Optional.ofNullable(values);
  }

  private @Nullable Plan bestKnown(Map<Criterion, Double> limits) {
    Stream<Front.Member<Plan>> within =
        front.members().stream().filter(member -> keeps(member.values(), limits));
    return Lexicographic.best(within, Front.Member::values, priority)
        .map(Front.Member::item)
        .orElse(null);
  }

  private static boolean keeps(Objectives point, Map<Criterion, Double> limits) {
    return limits.entrySet().stream()
        .allMatch(limit -> Objectives.atMost(point.get(limit.getKey()), limit.getValue()));
  }
}
