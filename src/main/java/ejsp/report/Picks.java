package ejsp.report;

import ejsp.front.Front;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Pick;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a report's schedules trade off, and the positions of the fastest, balanced and so on. */
final class Picks {
  private final List<Objectives> points;
  private final List<Integer> front;
  private final List<Objectives> frontPoints;
  private final List<Criterion> varying;

  Picks(List<CheckedResult> results) {
    this.points = results.stream().flatMap(result -> result.points().stream()).toList();
    // One weak result must not stretch the ranges by which the balanced schedule is found.
    Front<Integer> best = new Front<>(Criteria.PAPER);
    IntStream.range(0, points.size()).forEach(at -> best.offer(points.get(at), () -> at));
    this.front = best.sorted();
    this.frontPoints = front.stream().map(points::get).toList();
    this.varying = Criteria.PAPER.stream().filter(this::varies).toList();
  }

  /** The objectives in which the schedules differ. */
  List<Criterion> varying() {
    return varying;
  }

  /** A pick by an objective in which all schedules tie would mean nothing. */
  List<Pick> offered() {
    return Stream.of(Pick.values()).filter(this::isOffered).toList();
  }

  /** With no energy to save, few would end later for less idle time. */
  int opening() {
    return of(varying.contains(Objective.ENERGY) ? Pick.BALANCED : Pick.FASTEST);
  }

  int of(Pick pick) {
    return among(front.size(), pick);
  }

  /** The makespans of the front, in order. A deadline admits the first so many of its schedules. */
  List<Double> makespans() {
    return frontPoints.stream().map(Objectives::makespan).toList();
  }

  /** The pick among the fastest schedules of the front. */
  int among(int fastest, Pick pick) {
    return front.get(pick.in(frontPoints.subList(0, fastest)));
  }

  private boolean varies(Criterion objective) {
    double first = points.get(0).get(objective);
    return points.stream().anyMatch(point -> !Objectives.same(first, point.get(objective)));
  }

  private boolean isOffered(Pick pick) {
    return switch (pick) {
      case FASTEST -> true;
      case LEAST_IDLE -> varying.contains(Objective.IDLE_TIME);
      case MOST_FRUGAL -> varying.contains(Objective.ENERGY);
      case BALANCED -> varying.size() > 1;
    };
  }
}
