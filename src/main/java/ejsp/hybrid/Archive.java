package ejsp.hybrid;

import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.bounds.Bounds;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.search.Weighting;
import ejsp.solver.Progress;
import ejsp.solver.Request;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The best plans so far, and the best bounds. Only the thread that runs the rounds changes it. */
final class Archive {

  private final Nevers nevers;
  private final List<Criterion> criteria;
  private final Decoder decoder;
  private final Front<Plan> front;

  /** While no plan has a schedule that keeps the deadline, the one that comes closest. */
  private final Front<Plan> closest = new Front<>(List.of(Objective.MAKESPAN));

  private final Request request;
  private final int maxSolutions;
  private final int capacity;

  /** What is proven of each criterion. It changes only between rounds. */
  private Bounds bounds;

  Archive(Nevers nevers, Request request, Bounds bounds) {
    this.nevers = nevers;
    this.request = request;
    CompiledShop shop = nevers.given;
    criteria = request.criteria();
    maxSolutions = request.maxSolutions();
    capacity =
        Math.max(
            maxSolutions, Math.min(ROUND.archiveCapacity(), ROUND.archiveTasks() / shop.taskCount));
    this.bounds = bounds;
    decoder = new Decoder(nevers.searched);
    front = new Front<>(criteria);
    for (Schedule start : request.starts()) {
      Plan plan = Plan.of(shop, start);
      Objectives values = decoder.evaluate(plan);
      (request.admits(values) ? front : closest).seed(values, plan);
    }
  }

  void offer(Plan plan) {
    offer(decoder.evaluate(plan), plan);
  }

  void merge(Front<Plan> found) {
    found.members().forEach(member -> offer(member.values(), member.item()));
    if (front.size() / 2 > capacity) {
      front.prune(capacity);
    }
  }

  /** An empty front for one search. */
  Front<Plan> newFront() {
    // With makespan, no plan loses its place to a huge one, or to one that is past the deadline.
    boolean needsMakespan = nevers.avoidsHugeTimes() || Double.isFinite(request.deadline());
    return new Front<>(
        needsMakespan
            ? Stream.concat(criteria.stream(), Stream.of(Objective.MAKESPAN)).distinct().toList()
            : criteria);
  }

  boolean missesDeadline() {
    return front.size() == 0 && Double.isFinite(request.deadline());
  }

  Plan bestFor(Weighting weights) {
    return Collections.min(
            best().members(), Comparator.comparingDouble(member -> weights.cost(member.values())))
        .item();
  }

  Plan bestPlanIn(Criterion criterion) {
    return bestFor(new Weighting(Map.of(criterion, 1.0), Double.POSITIVE_INFINITY, 0));
  }

  /** A plan's values in the shop as given. */
  Objectives valuesOf(Plan plan) {
    return new Decoder(nevers.given).evaluate(plan);
  }

  /** The values of the plan that is best in one criterion. */
  Objectives bestIn(Criterion criterion) {
    return valuesOf(bestPlanIn(criterion));
  }

  Bounds bounds() {
    return bounds;
  }

  void raise(Bounds proven) {
    bounds = bounds.raised(proven);
  }

  boolean isAtBound(Criterion criterion) {
    return isAtBound(front, criterion);
  }

  /** Whether the archive holds the answer, so that the run can stop. */
  boolean isProven() {
    return isAnswer(front) || isHopeless();
  }

  /** Whether it is proven that no schedule keeps the deadline. */
  private boolean isHopeless() {
    return !Objectives.atMost(bounds.value(Objective.MAKESPAN), request.deadline());
  }

  /** Whether a search's own front holds the answer. Any thread may ask. */
  boolean isAnswer(Front<Plan> found) {
    return criteria.size() == 1 && isAtBound(found, criteria.get(0));
  }

  /** Weights under which each criterion's range counts with its share, in the request's order. */
  Weighting weighting(double[] shares) {
    Map<Criterion, Double> weights = new HashMap<>();
    for (int index = 0; index < shares.length; index++) {
      weights.put(criteria.get(index), shares[index] / range(criteria.get(index)));
    }
    double overrun =
        ROUND.overrunWeight() * Arrays.stream(shares).sum() / range(Objective.MAKESPAN);
    return new Weighting(weights, request.deadline(), overrun);
  }

  Progress progress(String activity, long evaluations) {
    return new Progress(
        activity, evaluations, Math.min(front.size(), maxSolutions), best().ideal());
  }

  List<Schedule> finish() {
    return shortlist(best());
  }

  /** What the user would get now, with these finds. The search goes on as if nobody had asked. */
  List<Schedule> shortlistWith(List<Front<Plan>> finds) {
    Front<Plan> all = front.copy();
    finds.stream()
        .flatMap(found -> found.members().stream())
        .filter(member -> request.admits(member.values()))
        .forEach(member -> nevers.offer(all, member.values(), member.item()));
    return shortlist(all);
  }

  private List<Schedule> shortlist(Front<Plan> plans) {
    Front<Plan> result = nevers.asGiven(plans);
    Shortlist.thin(result, maxSolutions);
    return result.sorted().stream().map(new Decoder(nevers.given)::decode).toList();
  }

  private boolean isAtBound(Front<Plan> plans, Criterion criterion) {
    if (plans.size() == 0) {
      return false;
    }
    Objectives best = nevers.asGiven(plans.best(criterion));
    return request.admits(best) && Objectives.atMost(best.get(criterion), bounds.value(criterion));
  }

  private void offer(Objectives values, Plan plan) {
    if (request.admits(values)) {
      nevers.offer(front, values, plan);
    } else {
      closest.offer(values, () -> plan);
    }
  }

  private Front<Plan> best() {
    return front.size() > 0 ? front : closest;
  }

  /**
   * A front of a few points has hardly any range yet, so it counts as at least 5% of the values.
   */
  private double range(Criterion criterion) {
    DoubleSummaryStatistics values =
        best().members().stream()
            .mapToDouble(member -> member.values().get(criterion))
            .summaryStatistics();
    double range = Math.max(values.getMax() - values.getMin(), 0.05 * Math.abs(values.getMax()));
    return range > 0 ? range : 1;
  }
}
