package ejsp.hybrid;

import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.bounds.Bounds;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.search.Weighting;
import ejsp.solver.Progress;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The best plans so far, and the best bounds. Only the thread that runs the rounds changes it. */
final class Archive {

  private final Nevers nevers;
  private final List<Criterion> criteria;
  private final Decoder decoder;
  private final Front<Plan> front;
  private final int maxSolutions;
  private final int capacity;

  /** What is proven of each criterion. It changes only between rounds. */
  private final Map<Criterion, Double> bounds;

  Archive(Nevers nevers, Request request) {
    this.nevers = nevers;
    CompiledShop shop = nevers.given;
    criteria = request.criteria();
    maxSolutions = request.maxSolutions();
    capacity =
        Math.max(
            maxSolutions, Math.min(ROUND.archiveCapacity(), ROUND.archiveTasks() / shop.taskCount));
    bounds = new HashMap<>(Bounds.of(shop));
    decoder = new Decoder(nevers.searched);
    front = new Front<>(criteria);
    for (Schedule start : request.starts()) {
      Plan plan = Plan.of(shop, start);
      front.seed(decoder.evaluate(plan), plan);
    }
  }

  void offer(Plan plan) {
    nevers.offer(front, decoder.evaluate(plan), plan);
  }

  void merge(Front<Plan> found) {
    found.members().forEach(member -> nevers.offer(front, member.values(), member.item()));
    if (front.size() / 2 > capacity) {
      front.prune(capacity);
    }
  }

  /** An empty front for one search. */
  Front<Plan> newFront() {
    return new Front<>(nevers.criteriaOfSearches());
  }

  Plan bestFor(Weighting weights) {
    return Collections.min(
            front.members(), Comparator.comparingDouble(member -> weights.cost(member.values())))
        .item();
  }

  Proof proof() {
    return new Proof(List.of(), null, bounds);
  }

  void raiseBound(Criterion criterion, double proven) {
    bounds.merge(criterion, proven, Math::max);
  }

  boolean isAtBound(Criterion criterion) {
    return isAtBound(front, criterion);
  }

  /** Whether the archive holds the answer, so that the run can stop. */
  boolean isProven() {
    return isAnswer(front);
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
    return new Weighting(weights);
  }

  Progress progress(String activity, long evaluations) {
    return new Progress(activity, evaluations, Math.min(front.size(), maxSolutions), front.ideal());
  }

  List<Schedule> finish() {
    Front<Plan> result = nevers.asGiven(front);
    Shortlist.thin(result, maxSolutions);
    return result.sorted().stream().map(new Decoder(nevers.given)::decode).toList();
  }

  private boolean isAtBound(Front<Plan> plans, Criterion criterion) {
    Double bound = bounds.get(criterion);
    return bound != null
        && plans.size() > 0
        && Objectives.atMost(nevers.asGiven(plans.best(criterion)).get(criterion), bound);
  }

  /**
   * A front of a few points has hardly any range yet, so it counts as at least 5% of the values.
   */
  private double range(Criterion criterion) {
    DoubleSummaryStatistics values =
        front.members().stream()
            .mapToDouble(member -> member.values().get(criterion))
            .summaryStatistics();
    double range = Math.max(values.getMax() - values.getMin(), 0.05 * values.getMax());
    return range > 0 ? range : 1;
  }
}
