package ejsp.exact;

import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The whole front, by nested limits. One objective is left free. Each of the others is limited to
 * below the highest value that the sweep inside it found, until nothing is left.
 */
final class EpsilonConstraints {
  /** A finished solve. It also answers every tighter question whose limits its optimum keeps. */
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

  /** Of a typical task. A longer step between limits may pass over points that matter. */
  private static final double LONGEST_ROUNDED_STEP = 1e-3;

  private final Lexicographic lexicographic;
  private final Decoder decoder;
  private final Front<Plan> front;
  private final Budget budget;
  private final List<Criterion> priority;
  private final ToDoubleFunction<Criterion> step;
  private final List<Solved> solved = new ArrayList<>();
  private final boolean hasFineSteps;
  private boolean complete = true;

  /** Adds to the given front, whose plans serve as starts. */
  EpsilonConstraints(
      Formulation formulation,
      Routes routes,
      List<Criterion> objectives,
      Front<Plan> front,
      Budget budget) {
    this.front = front;
    this.budget = budget;
    lexicographic = new Lexicographic(formulation, routes);
    decoder = new Decoder(routes.shop);
    // Energy has the finest steps, so it is the one to leave free.
    priority = objectives.stream().sorted(Criteria.ORDER.reversed()).toList();
    step = objective -> formulation.step(routes, objective);
    Scope scope = new Scope(routes, Criteria.PAPER);
    hasFineSteps =
        new TickGrid(scope).error(Objective.MAKESPAN) == 0
            || step.applyAsDouble(Objective.IDLE_TIME)
                <= LONGEST_ROUNDED_STEP * scope.typicalTime();
  }

  /** Returns whether the front is now complete. */
  boolean run() {
    sweep(priority.size() - 1, Map.of());
    return complete && hasFineSteps;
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
      tightened.merge(swept, highest, Math::min);
      tightened.merge(swept, -step.applyAsDouble(swept), Double::sum);
    }
    return points;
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
