package ejsp.replan;

import ejsp.front.Front;
import ejsp.hybrid.HybridSolver;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Request;
import ejsp.solver.Solver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Starts a solver from the repaired schedule, and then takes back the changes that gain nothing.
 * The repaired schedule, or one at least as good, is always among those returned if it keeps the
 * deadline.
 */
public final class SteadySolver implements Solver {
  /** Of the budget, for taking changes back. The search gains little in its last tenth. */
  private static final double SETTLING_SHARE = 0.1;

  /** A try decodes a whole plan, which takes about as long as this many of a search's moves. */
  private static final double MOVES_PER_TASK_OF_A_TRY = 0.1;

  private final Solver inner;
  private final Replan replan;

  public SteadySolver(Solver inner, Replan replan) {
    this.inner = inner instanceof HybridSolver hybrid ? hybrid.fromStarts() : inner;
    this.replan = replan;
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public Map<String, Object> parameters() {
    return inner.parameters();
  }

  @Override
  public Outcome solve(Request request, Control control) {
    CompiledShop shop = new CompiledShop(request.shop());
    Baseline old = new Baseline(shop, Plan.of(shop, replan.repaired()), replan.old());
    long reserved =
        request.countsEvaluations() ? (long) (SETTLING_SHARE * request.evaluations()) : 0;
    List<Schedule> hurried = hurried(shop, request);
    List<Schedule> starts =
        Stream.of(hurried, List.of(replan.repaired()), request.starts())
            .flatMap(List::stream)
            .toList();
    Outcome found =
        inner.solve(
            request.withStarts(starts).withEvaluations(request.evaluations() - reserved),
            control.limitedTo((1 - SETTLING_SHARE) * control.remainingSeconds()));
    List<Schedule> candidates =
        Stream.concat(found.schedules().stream(), hurried.stream()).toList();
    double mostTries =
        request.countsEvaluations()
            ? reserved / Math.max(1, MOVES_PER_TASK_OF_A_TRY * shop.taskCount)
            : Double.POSITIVE_INFINITY;
    List<Settling> settled =
        settle(old, likeliestFirst(candidates, request), request, mostTries, control);
    List<Schedule> front =
        front(old, settled, request).stream().map(new Decoder(shop)::decode).toList();
    // Where all miss the deadline, the runner says by how much.
    return new Outcome(
        front.isEmpty() ? Stream.concat(starts.stream(), candidates.stream()).toList() : front,
        found.evaluations() + settled.stream().mapToLong(Settling::tries).sum(),
        found.proof());
  }

  /**
   * The repaired schedule without its waits for lower prices, if it misses the deadline with them.
   */
  private List<Schedule> hurried(CompiledShop shop, Request request) {
    return shop.pricing == null || request.admits(replan.repaired().objectives())
        ? List.of()
        : List.of(new Decoder(shop).decode(Plan.earliest(shop, replan.repaired())));
  }

  /** Each may use a third of what is left, so that those which people look at get the most. */
  private static List<Settling> settle(
      Baseline old, List<Schedule> schedules, Request request, double mostTries, Control control) {
    List<Settling> settled = new ArrayList<>();
    double left = mostTries;
    for (Schedule schedule : schedules) {
      double share = 1.0 / Math.min(3, schedules.size() - settled.size());
      double most = share * left;
      Control turn = control.limitedTo(share * control.remainingSeconds());
      Settling settling =
          new Settling(
              old,
              request,
              Plan.of(old.shop, schedule),
              tries -> tries + 1 <= most && !turn.shouldStop());
      settling.run();
      settled.add(settling);
      left -= settling.tries();
    }
    return settled;
  }

  /** The best in the first criterion, the balanced one, the best in the others, and the rest. */
  private static List<Schedule> likeliestFirst(List<Schedule> found, Request request) {
    List<Criterion> criteria = request.criteria();
    List<Schedule> all = found.stream().filter(each -> request.admits(each.objectives())).toList();
    if (all.isEmpty()) {
      return all;
    }
    List<Objectives> points = all.stream().map(Schedule::objectives).toList();
    return Stream.of(
            IntStream.of(Picking.best(points, criteria.get(0)), Picking.balanced(points)),
            criteria.stream().mapToInt(each -> Picking.best(points, each)),
            IntStream.range(0, all.size()))
        .flatMapToInt(positions -> positions)
        .distinct()
        .mapToObj(all::get)
        .toList();
  }

  /**
   * The front sees the chosen criteria alone, so of two that tie it keeps the first: the closer.
   */
  private static List<Plan> front(Baseline old, List<Settling> settled, Request request) {
    List<Criterion> criteria = request.criteria();
    Front<Plan> front = new Front<>(criteria);
    Objectives repaired = new Decoder(old.shop).evaluate(old.plan);
    if (request.admits(repaired)) {
      front.seed(repaired.only(criteria), old.plan);
    }
    settled.stream()
        .sorted(Comparator.comparing(Settling::distance, Baseline.Distance.ORDER))
        .forEach(each -> front.offer(each.values().only(criteria), each::plan));
    front.prune(request.maxSolutions());
    return front.sorted();
  }
}
