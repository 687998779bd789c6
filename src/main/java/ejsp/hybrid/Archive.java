package ejsp.hybrid;

import ejsp.bounds.MakespanBound;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.search.Weighting;
import ejsp.solver.Progress;
import ejsp.solver.Request;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The best plans so far, and the best bound. Only the thread that runs the rounds changes it. */
final class Archive {
  /** Several times the usual result, so that the final selection has a choice. */
  private static final int USUAL_CAPACITY = 800;

  /** Tasks in all plans together. Holds the archive of a large shop to about 100 MB. */
  private static final int MOST_TASKS = 4_000_000;

  private final Nevers nevers;
  private final List<Criterion> objectives;
  private final Decoder decoder;
  private final Front<Plan> front;
  private final int maxSolutions;
  private final int capacity;
  private final boolean forMakespanAlone;
  private double bound;

  Archive(Nevers nevers, Request request) {
    this.nevers = nevers;
    CompiledShop shop = nevers.given;
    objectives = request.criteria();
    maxSolutions = request.maxSolutions();
    capacity = Math.max(maxSolutions, Math.min(USUAL_CAPACITY, MOST_TASKS / shop.taskCount));
    forMakespanAlone = objectives.equals(List.of(Objective.MAKESPAN));
    bound = MakespanBound.of(shop);
    decoder = new Decoder(nevers.searched);
    front = new Front<>(objectives);
    for (Schedule start : request.starts()) {
      Plan plan = Plan.of(shop, start);
      front.seed(decoder.evaluate(plan), plan);
    }
  }

  void offer(Plan plan) {
    front.offer(decoder.evaluate(plan), () -> plan);
    nevers.dropFrom(front);
  }

  void merge(Front<Plan> found) {
    found.members().forEach(member -> front.offer(member.values(), member::item));

    nevers.dropFrom(front);
    if (front.size() / 2 > capacity) {
      front.prune(capacity);
    }
  }

  Plan bestFor(Weighting weights) {
    return Collections.min(
            front.members(), Comparator.comparingDouble(member -> weights.cost(member.values())))
        .item();
  }

  boolean isForMakespanAlone() {
    return forMakespanAlone;
  }

  double bound() {
    return bound;
  }

  void raiseBound(double proven) {
    bound = Math.max(bound, proven);
  }

  boolean isAtBound() {
    return isAtBound(front);
  }

  /** Whether the archive holds the answer, so that the run can stop. */
  boolean isProven() {
    return isAnswer(front);
  }

  /** The same of a search's own front. Any thread may ask. */
  boolean isAnswer(Front<Plan> found) {
    return forMakespanAlone && isAtBound(found);
  }

  /** Weights under which each objective's range counts with its share, in the request's order. */
  Weighting weighting(double[] shares) {
    double[] weights = new double[Criteria.PAPER.size()];
    for (int index = 0; index < shares.length; index++) {
      weights[Criteria.PAPER.indexOf(objectives.get(index))] =
          shares[index] / range(objectives.get(index));
    }
    return new Weighting(weights[0], weights[1], weights[2]);
  }

  Progress progress(String activity, long evaluations) {
    return new Progress(activity, evaluations, Math.min(front.size(), maxSolutions), front.ideal());
  }

  List<Schedule> finish() {
    Front<Plan> result = nevers.asGiven(front);
    Selection.thin(result, maxSolutions);
    return result.sorted().stream().map(new Decoder(nevers.given)::decode).toList();
  }

  private boolean isAtBound(Front<Plan> plans) {
    return plans.size() > 0
        && Objectives.atMost(nevers.makespan(plans.best(Objective.MAKESPAN)), bound);
  }

  /** A front of few points has no range yet, so a share of the values stands in. */
  private double range(Criterion objective) {
    DoubleSummaryStatistics values =
        front.members().stream()
            .mapToDouble(member -> member.values().get(objective))
            .summaryStatistics();
    double range = Math.max(values.getMax() - values.getMin(), 0.05 * values.getMax());
    return range > 0 ? range : 1;
  }
}
