package ejsp.exact;

import ejsp.bounds.Bounds;
import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Goal;
import ejsp.exact.model.Query;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Progress;
import ejsp.solver.Stage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Minimises objectives in turn, each without giving up anything of those before it. */
final class Lexicographic {
  /** The relative gap that rounding in an engine may leave in a stage that is called optimal. */
  static final double TOLERANCE = 1e-6;

  /** Each stage but the last gets this share of the budget that is left. */
  private static final double SHARE_OF_A_STAGE = 2.0 / 3;

  /**
   * The outcome of all stages.
   *
   * @param plan null if none is known within the limits; there are no stages then
   * @param argument the name of what gave the first stage's bound
   * @param isProven whether every stage is optimal, or without a plan, that none exists
   */
  record Optimum(
      @Nullable Plan plan, List<Stage> stages, @Nullable String argument, boolean isProven) {}

  private record Attempt(
      Criterion objective, Answer answer, @Nullable String argument, double seconds) {}

  private final Formulation formulation;
  private final Routes routes;
  private final Decoder decoder;
  private final Bounds known;
  private final double deadline;

  /** Looks only at plans that end by the deadline. What is known must hold for those. */
  Lexicographic(Formulation formulation, Routes routes, double deadline, Bounds known) {
    this.deadline = deadline;
    this.formulation = formulation;
    this.routes = routes;
    this.known = known;
    decoder = new Decoder(routes.shop);
  }

  /** The best of some candidates by this priority, and of equal ones the earliest. */
  static <T> Optional<T> best(
      Stream<T> candidates, Function<T, Objectives> values, List<Criterion> priority) {
    return candidates.reduce(
        (one, other) -> values.apply(other).precedes(values.apply(one), priority) ? other : one);
  }

  /** Solves within the limits, from a start that keeps them, if there is one. */
  Optimum solve(
      List<Criterion> priority,
      Map<Criterion, Double> limits,
      @Nullable Plan start,
      Budget budget) {
    Map<Criterion, Double> kept = new HashMap<>(limits);
    List<Attempt> attempts = new ArrayList<>();
    Plan plan = start;
    boolean limitsKeepToTicks = limits.keySet().stream().allMatch(Objective.MAKESPAN::equals);
    for (Criterion objective : priority) {
      Budget share = budget.share(attempts.size() + 1 == priority.size() ? 1 : SHARE_OF_A_STAGE);
      if (plan != null) {
        budget
            .control()
            .report(
                new Progress("proving " + objective, budget.spent(), 1, decoder.evaluate(plan)));
      }
      double latest = Math.min(deadline, kept.getOrDefault(Objective.MAKESPAN, deadline));
      Bounds bounds = QuickBounds.of(routes, List.of(objective), latest).raised(known);
      Answer answer =
          ask(
              new Query(objective, kept, deadline, bounds.value(objective), plan),
              limitsKeepToTicks,
              share);
      plan = answer.plan();
      if (plan == null) {
        return new Optimum(null, List.of(), null, answer.proven());
      }
      String argument =
          answer.argument() == null ? bounds.arguments().get(objective) : answer.argument();
      attempts.add(new Attempt(objective, answer, argument, share.control().elapsedSeconds()));
      double value = decoder.evaluate(plan).get(objective);
      kept.put(objective, value);
      limitsKeepToTicks &=
          objective == Objective.MAKESPAN || Objectives.atMost(value, answer.bound());
    }
    return judge(Objects.requireNonNull(plan), attempts);
  }

  /**
   * A schedule that waits is a weighted mean of schedules in whole ticks. All of those keep a limit
   * on makespan, and one that is an optimum. Under any other limit the best schedule may lie
   * between two ticks, where the model does not look, so its bound is dropped.
   */
  private Answer ask(Query query, boolean limitsKeepToTicks, Budget budget) {
    Answer answer = formulation.minimise(routes, query, budget);
    return limitsKeepToTicks || !Goal.anyWaits(query.involved())
        ? answer
        : new Answer(answer.plan(), query.bound(), null, false);
  }

  /**
   * Values are those of the last plan, since a later stage may improve an unfinished earlier one.
   */
  private Optimum judge(Plan plan, List<Attempt> attempts) {
    Objectives values = decoder.evaluate(plan);
    List<Stage> stages = new ArrayList<>();
    boolean optimal = true;
    for (Attempt attempt : attempts) {
      double value = values.get(attempt.objective);
      double bound = attempt.answer.bound();
      double allowed = TOLERANCE * Math.max(1, Math.abs(value));
      if (bound > value + allowed) {
        throw new IllegalStateException(
            formulation.name()
                + " bounds "
                + attempt.objective
                + " by "
                + bound
                + ", but a plan has "
                + value);
      }
      boolean met = Objectives.atMost(value, bound);
      optimal &= met || (attempt.answer.proven() && value - bound <= allowed);
      Stage.Status status = optimal ? Stage.Status.OPTIMAL : Stage.Status.FEASIBLE;
      stages.add(new Stage(attempt.objective, status, value, met ? value : bound, attempt.seconds));
    }
    return new Optimum(plan, stages, attempts.get(0).argument, optimal);
  }
}
