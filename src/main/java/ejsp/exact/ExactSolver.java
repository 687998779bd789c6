package ejsp.exact;

import ejsp.bounds.Bounds;
import ejsp.bounds.DeepBounds;
import ejsp.bounds.QuickBounds;
import ejsp.bounds.Routes;
import ejsp.bounds.WorkLimit;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Goal;
import ejsp.exact.model.ModelSize;
import ejsp.exact.model.Natives;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import ejsp.solver.Stage;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lexicographic optimum in the order of the request's objectives, or their whole front. It
 * starts from a heuristic's schedules and the request's own, so it has an answer unless no plan is
 * found that keeps the deadline, and whose trips fit the vehicles' shifts and batteries.
 */
public final class ExactSolver implements Solver {
  /** A small shop needs little search, so the heuristic's work grows with the number of tasks. */
  private static final long START_EVALUATIONS_PER_PAIR_OF_TASKS = 200;

  private static final double EVALUATIONS_PER_SECOND = 1e6;
  private static final double START_SHARE = 0.2;

  /** A large shop will not be proven, and there the heuristic improves the schedule the most. */
  private static final double START_SHARE_OF_A_LARGE_SHOP = 0.5;

  /** The most that the bounds without a solver get. They stop sooner once they stand still. */
  private static final double SHARE_OF_BOUNDS = 0.6;

  private static final double STEPS_PER_EVALUATION = 100;

  private final Formulation formulation;
  private final Solver heuristic;
  private final boolean wholeFront;

  private ExactSolver(Formulation formulation, Solver heuristic, boolean wholeFront) {
    this.formulation = formulation;
    this.heuristic = heuristic;
    this.wholeFront = wholeFront;
  }

  /** Returns one schedule, and a stage for each objective. */
  public static ExactSolver lexicographic(Formulation formulation, Solver heuristic) {
    return new ExactSolver(formulation, heuristic, false);
  }

  /** Returns the front, and whether it is complete. */
  public static ExactSolver pareto(Formulation formulation, Solver heuristic) {
    return new ExactSolver(formulation, heuristic, true);
  }

  @Override
  public String name() {
    return formulation.name();
  }

  @Override
  public Map<String, Object> parameters() {
    return Map.of(
        "pareto", wholeFront, "heuristic", heuristic.name(), "tolerance", Lexicographic.TOLERANCE);
  }

  /**
   * {@inheritDoc}
   *
   * @throws InvalidInputException if the shop is too large for the model, or has a rule or a
   *     criterion that it does not know
   * @throws NoScheduleException if it proves that the shop has no schedule, or none by the deadline
   * @throws NativesUnavailableException if OR-Tools cannot run here
   */
  @Override
  public Outcome solve(Request request, Control control) {
    CompiledShop shop = Gate.require(formulation, request.shop(), request.criteria());
    Natives.load();
    Decoder decoder = new Decoder(shop);
    Budget budget = Budget.of(request, control);
    List<Criterion> priority = request.criteria();
    Outcome found = search(shop, request, budget);
    budget.spend(found.evaluations());
    Front<Plan> front = starts(shop, request, found);
    Plan start =
        Lexicographic.best(front.members().stream(), Front.Member::values, priority)
            .map(Front.Member::item)
            .orElse(null);

    Routes routes = new Routes(shop);
    Bounds known = knownBounds(routes, request, start, budget);
    Proofs proofs = new Proofs(formulation, routes, request.deadline(), known, budget);
    Lexicographic.Optimum optimum = proofs.optimum(priority, start);
    Plan best = optimum.plan();
    if (best == null) {
      if (optimum.isProven()) {
        throw NoScheduleException.proven(request);
      }
      // None of these is admitted, but they tell the user how far off the deadline is.
      return new Outcome(found.schedules(), budget.spent(), Proof.NONE);
    }
    Bounds bounds =
        known.raised(priority.get(0), optimum.stages().get(0).bound(), optimum.argument());
    if (!wholeFront) {
      return new Outcome(
          List.of(decoder.decode(best)),
          budget.spent(),
          new Proof(optimum.stages(), null, Map.of()).withBounds(bounds));
    }
    front.offer(decoder.evaluate(best), () -> best);
    boolean complete = proofs.complete(priority, front);
    return new Outcome(
        front.sorted().stream().map(decoder::decode).toList(),
        budget.spent(),
        new Proof(List.of(), complete, Map.of()).withBounds(bounds));
  }

  @Override
  public Proof proofOfOnly(Objectives values, Request request) {
    List<Stage> stages =
        request.criteria().stream()
            .map(
                each ->
                    new Stage(each, Stage.Status.OPTIMAL, values.get(each), values.get(each), 0))
            .toList();
    return wholeFront ? new Proof(List.of(), true, Map.of()) : new Proof(stages, null, Map.of());
  }

  /**
   * Runs the heuristic. It paces itself by its budget, so it is given the limit that will end it.
   */
  private Outcome search(CompiledShop shop, Request request, Budget budget) {
    Budget share =
        budget.share(
            Prover.isWorthTrying(shop, Objective.MAKESPAN)
                ? START_SHARE
                : START_SHARE_OF_A_LARGE_SHOP);
    long enough = START_EVALUATIONS_PER_PAIR_OF_TASKS * shop.taskCount * shop.taskCount;
    Request task =
        share.limit(wholeFront ? request : request.withCriteria(request.criteria().subList(0, 1)));
    return budget.countsWork()
        ? heuristic.solve(
            task.withEvaluations(Math.min(enough, task.evaluations())), share.control())
        : heuristic.solve(task, share.control().limitedTo(enough / EVALUATIONS_PER_SECOND));
  }

  /** What is proven of the first criterion without a solver. A small shop needs no search. */
  private static Bounds knownBounds(
      Routes routes, Request request, @Nullable Plan start, Budget budget) {
    Criterion first = request.criteria().get(0);
    Bounds quick = QuickBounds.of(routes, List.of(first), request.deadline()).only(first);
    if (start == null || ModelSize.isTiny(routes.shop)) {
      return quick;
    }
    Budget share = budget.share(SHARE_OF_BOUNDS);
    WorkLimit limit =
        new WorkLimit(
            share.evaluationsLeft() * STEPS_PER_EVALUATION, share.control()::secondsToStop);
    Bounds deep =
        DeepBounds.raise(routes, quick, first, new Decoder(routes.shop).evaluate(start), limit);
    budget.spend((long) (limit.steps() / STEPS_PER_EVALUATION));
    return deep;
  }

  /** Waits are dropped where no criterion gains by them, or where they miss the deadline. */
  private static Front<Plan> starts(CompiledShop shop, Request request, Outcome found) {
    Decoder decoder = new Decoder(shop);
    Front<Plan> front = new Front<>(request.criteria());
    Stream.concat(request.starts().stream(), found.schedules().stream())
        .filter(schedule -> schedule.objectives().exist())
        .map(
            schedule ->
                request.admits(schedule.objectives()) && Goal.anyWaits(request.criteria())
                    ? Plan.of(shop, schedule)
                    : Plan.earliest(shop, schedule))
        .filter(plan -> request.admits(decoder.evaluate(plan)))
        .forEach(plan -> front.offer(decoder.evaluate(plan), () -> plan));
    return front;
  }
}
