package ejsp.exact;

import ejsp.bounds.Bounds;
import ejsp.bounds.Leap;
import ejsp.bounds.Routes;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Query;
import ejsp.exact.model.Scope;
import ejsp.exact.model.StandIn;
import ejsp.front.Front;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Solves a {@link StandIn}, and states what that proves of the shop as given. */
final class Proofs {
  /** The share of the budget for a start in place of one that uses a huge time or is too late. */
  private static final double SHARE_FOR_A_START = 0.3;

  private final Formulation formulation;
  private final Routes routes;
  private final Decoder decoder;
  private final double deadline;
  private final Bounds known;
  private final Budget budget;

  /**
   * Starts must keep the deadline, which is infinite if there is none. What is known must hold
   * given it.
   */
  Proofs(Formulation formulation, Routes routes, double deadline, Bounds known, Budget budget) {
    this.known = known;
    this.deadline = binds(routes, deadline) ? deadline : Double.POSITIVE_INFINITY;
    this.formulation = formulation;
    this.routes = routes;
    this.budget = budget;
    decoder = new Decoder(routes.shop);
  }

  /**
   * The lexicographic optimum, or the best plan within the budget. Without a start that has a
   * schedule it may find none.
   */
  Lexicographic.Optimum optimum(List<Criterion> priority, @Nullable Plan start) {
    if (Double.isFinite(deadline)) {
      return byDeadline(priority, start);
    }
    if (start == null || !decoder.evaluate(start).exist()) {
      return solverFor(routes, known).solve(priority, Map.of(), null, budget);
    }
    if (priority.get(0) != Objective.MAKESPAN) {
      return solve(StandIn.of(routes, priority), priority, start);
    }
    Plan plan = withoutHugeTimes(start);
    return solve(
        StandIn.within(routes, plan).orElseGet(() -> StandIn.of(routes, priority)), priority, plan);
  }

  /** Adds to the front, and returns whether it is now complete. */
  boolean complete(List<Criterion> objectives, Front<Plan> front) {
    double latest = withoutNeedlessRoom(deadline);
    StandIn standIn = Double.isFinite(latest) ? endingBy(latest) : StandIn.of(routes, objectives);
    Decoder model = new Decoder(standIn.shop());
    Front<Plan> found = new Front<>(objectives);
    front.members().forEach(member -> found.offer(model.evaluate(member.item()), member::item));
    boolean complete =
        new EpsilonConstraints(formulation, standIn.routes(), objectives, latest, found, budget)
            .run();
    for (Front.Member<Plan> member : found.members()) {
      Objectives values = decoder.evaluate(member.item());
      front.offer(values, member::item);
      for (Criterion objective : objectives) {
        complete &=
            standIn.slack(objective) > 0
                || Objectives.same(values.get(objective), member.values().get(objective));
      }
    }
    return complete;
  }

  /** Without a start it looks for the quickest plan first, which the models find most easily. */
  private Lexicographic.Optimum byDeadline(List<Criterion> priority, @Nullable Plan start) {
    boolean makespanFirst = priority.get(0) == Objective.MAKESPAN;
    double latest = withoutNeedlessRoom(deadline);
    if (makespanFirst && start != null && StandIn.within(routes, start).isPresent()) {
      latest = decoder.evaluate(start).makespan();
    }
    Lexicographic solver = new Lexicographic(formulation, endingBy(latest).routes(), latest, known);
    if (start != null || makespanFirst) {
      return solver.solve(priority, Map.of(), start, budget);
    }
    Lexicographic.Optimum quickest =
        solver.solve(List.of(Objective.MAKESPAN), Map.of(), null, budget.share(SHARE_FOR_A_START));
    return quickest.plan() == null && quickest.isProven()
        ? quickest
        : solver.solve(priority, Map.of(), quickest.plan(), budget);
  }

  /** A shop in which the plans that end by this time keep their values, and no other ends by it. */
  private StandIn endingBy(double latest) {
    return StandIn.within(routes, latest).orElseGet(() -> new StandIn(routes, Map.of()));
  }

  /** No plan ends within a leap, so a time that lies in one may as well be at its foot. */
  private double withoutNeedlessRoom(double time) {
    return Leap.allIn(routes.shop).stream()
        .filter(leap -> !Objectives.atMost(leap.huge(), time))
        .mapToDouble(Leap::ordinary)
        .reduce(time, Math::min);
  }

  /** Without a tariff nothing waits, so a far deadline may rule out no plan. */
  private static boolean binds(Routes routes, double deadline) {
    return Double.isFinite(deadline)
        && (routes.shop.pricing != null || deadline < Scope.ofAllPlans(routes).longestMakespan());
  }

  /** The start, unless it has a huge time and a short search finds a plan that ends sooner. */
  private Plan withoutHugeTimes(Plan start) {
    Leap leap = Leap.toNever(routes).orElse(null);
    if (leap == null || !leap.isPassedBy(decoder.evaluate(start).makespan())) {
      return start;
    }
    Routes capped = new Routes(leap.cap(routes.shop, Math.ceil(leap.ordinary()) + 1));
    Plan plan =
        planOf(
            solverFor(capped, Bounds.NONE)
                .solve(
                    List.of(Objective.MAKESPAN), Map.of(), start, budget.share(SHARE_FOR_A_START)));
    return decoder.evaluate(plan).makespan() < decoder.evaluate(start).makespan() ? plan : start;
  }

  private Lexicographic.Optimum solve(StandIn standIn, List<Criterion> priority, Plan start) {
    Lexicographic.Optimum found =
        solverFor(standIn.routes(), standIn.changesValues() ? Bounds.NONE : known)
            .solve(priority, Map.of(), start, budget);
    Plan plan = planOf(found);
    if (isMisled(standIn, priority, plan, start)) {
      Plan better = isBetter(start, plan, priority) ? start : plan;
      return solverFor(routes, known).solve(priority, Map.of(), better, budget);
    }
    Function<Query, Answer> asGiven = query -> formulation.minimise(routes, query, budget.share(1));
    return new Translation(routes, standIn, plan, asGiven).of(found);
  }

  /**
   * Whether the shop as given has to be solved after all. A shortened time may meet a due time that
   * the real one misses by far, so the stand-in's best plan can be a bad one.
   */
  private boolean isMisled(StandIn standIn, List<Criterion> priority, Plan plan, Plan start) {
    if (!standIn.changesValues() || !priority.contains(Criteria.TARDINESS)) {
      return false;
    }
    Criterion first = priority.get(0);
    double inStandIn = new Decoder(standIn.shop()).evaluate(plan).get(first);
    return isBetter(start, plan, priority)
        || (standIn.slack(first) == 0
            && !Objectives.same(decoder.evaluate(plan).get(first), inStandIn));
  }

  private boolean isBetter(Plan plan, Plan other, List<Criterion> priority) {
    return decoder
        .evaluate(plan)
        .only(priority)
        .precedes(decoder.evaluate(other).only(priority), priority);
  }

  private Lexicographic solverFor(Routes shop, Bounds bounds) {
    return new Lexicographic(formulation, shop, Double.POSITIVE_INFINITY, bounds);
  }

  private static Plan planOf(Lexicographic.Optimum optimum) {
    return Objects.requireNonNull(optimum.plan());
  }
}
