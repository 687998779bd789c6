package ejsp.report;

import ejsp.front.Front;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Picking;
import ejsp.shop.Shop;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The schedules that a report singles out by name: the best in each criterion, and the balanced
 * one. A schedule is given by its position among those of all results.
 */
final class Picks {
  static final String BALANCED = "balanced";

  private final List<Criterion> criteria;
  private final List<Objectives> points;

  /** The positions of the schedules that no other dominates, sorted by makespan. */
  private final List<Integer> front;

  private final List<Objectives> frontPoints;
  private final List<Criterion> varying;

  Picks(List<CheckedResult> results) {
    criteria = mainFirst(results.get(0).shop);
    points = results.stream().flatMap(result -> result.points().stream()).toList();
    // One weak result must not stretch the ranges by which the balanced schedule is found.
    Front<Integer> best = new Front<>(criteria);
    IntStream.range(0, points.size()).forEach(at -> best.offer(points.get(at), () -> at));
    front = best.sorted();
    frontPoints = front.stream().map(points::get).toList();
    varying = criteria.stream().filter(this::varies).toList();
  }

  /** The shop's criteria, beginning with the one that a run puts first by default. */
  List<Criterion> criteria() {
    return criteria;
  }

  /** The criteria in which the schedules differ. */
  List<Criterion> varying() {
    return varying;
  }

  /** The position of every pick, by its name. */
  Map<String, Integer> all() {
    return among(front.size());
  }

  /**
   * The picks that the page offers among the given number of fastest schedules. A criterion in
   * which all schedules tie gets none, but for the makespan, which the deadline field needs.
   */
  Map<String, Integer> offeredAmong(int fastest) {
    Map<String, Integer> picks = among(fastest);
    criteria.stream()
        .filter(criterion -> criterion != Objective.MAKESPAN && !varying.contains(criterion))
        .forEach(criterion -> picks.remove(criterion.superlative()));
    if (varying.size() < 2) {
      picks.remove(BALANCED);
    }
    return picks;
  }

  /**
   * The name of the pick that comes before all others, if there is one. A shop that brings its own
   * main criterion, as due times do, has said what matters most.
   */
  Optional<String> favourite() {
    return Optional.of(criteria.get(0))
        .filter(main -> !Criteria.PAPER.contains(main) && varying.contains(main))
        .map(Criterion::superlative);
  }

  /** The name of the pick for a reader who asks for none. */
  String byDefault() {
    return favourite().orElse(BALANCED);
  }

  /** The same for the page of a run. With nothing to save, few would end later to idle less. */
  String opening() {
    return favourite().isPresent()
            || varying.contains(Objective.ENERGY)
            || varying.contains(Criteria.COST)
        ? byDefault()
        : Objective.MAKESPAN.superlative();
  }

  /** The makespans of the front, in rising order. A deadline admits the first few schedules. */
  List<Double> makespans() {
    return frontPoints.stream().map(Objectives::makespan).toList();
  }

  private Map<String, Integer> among(int fastest) {
    List<Objectives> admitted = frontPoints.subList(0, fastest);
    Map<String, Integer> picks = new LinkedHashMap<>();
    for (Criterion criterion : criteria) {
      picks.put(criterion.superlative(), front.get(Picking.best(admitted, criterion)));
    }
    picks.put(BALANCED, front.get(Picking.balanced(admitted)));
    return picks;
  }

  private boolean varies(Criterion criterion) {
    double first = points.get(0).get(criterion);
    return points.stream().anyMatch(point -> !Objectives.same(first, point.get(criterion)));
  }

  private static List<Criterion> mainFirst(Shop shop) {
    return Stream.concat(Criteria.defaultsFor(shop).stream().limit(1), Criteria.of(shop).stream())
        .distinct()
        .toList();
  }
}
