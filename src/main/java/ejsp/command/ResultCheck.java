package ejsp.command;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.io.ResultStream;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.solver.ShopDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** The check of a whole result: each schedule, the front and the bounds. */
public final class ResultCheck {
  private final Shop shop;
  private final List<String> faults = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final List<Objectives> points = new ArrayList<>();
  private final List<Objectives> stated = new ArrayList<>();

  /** Takes the shop to which the schedules belong, with the result's fleet and state. */
  public ResultCheck(Shop shop, ResultStream stream) {
    this.shop = shop;
    stream.forEach(this::checkSchedule);
    // The values of a broken schedule say nothing about the front.
    if (faults.isEmpty()) {
      checkFront(stream.head());
    }
    noteUnstated();
  }

  /** The shop with the fleet that the result records. */
  public static Shop withFleetOf(Result result, Shop shop) {
    Integer recorded = result.vehicles();
    return recorded == null || recorded == 0 || shop.vehicles().isEmpty()
        ? shop
        : shop.withFleet(recorded);
  }

  /** A line for each broken rule. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  /** A line for each thing that could not be checked. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public String summary() {
    if (!faults.isEmpty()) {
      return Numbers.count(faults.size(), "broken rule");
    }
    ValueWords words = new ValueWords(shop);
    StringJoiner best = new StringJoiner(", ");
    for (Criterion objective : points.get(0).criteria()) {
      double least = points.stream().mapToDouble(point -> point.get(objective)).min().orElseThrow();
      best.add(words.name(objective) + " " + words.measured(objective, least));
    }
    return Numbers.count(points.size(), "valid schedule") + "; best " + best;
  }

  private void checkSchedule(Schedule schedule) {
    stated.add(schedule.objectives());
    Verdict verdict = Checker.check(shop, schedule);
    points.add(verdict.objectives());
    verdict
        .violations()
        .forEach(violation -> faults.add("schedule " + points.size() + ": " + violation));
  }

  private void checkFront(Result result) {
    ShopDigest.doubtAbout(shop, result).ifPresent(notes::add);
    Checker.checkFront(points, ShopDigest.boundsFor(shop, result))
        .forEach(violation -> faults.add(violation.toString()));
    ShopDigest.floorFor(shop, result)
        .violationsBy(points)
        .forEach(violation -> faults.add(violation.toString()));
  }

  private void noteUnstated() {
    for (Criterion criterion : Criteria.of(shop)) {
      if (!stated.stream().allMatch(point -> point.criteria().contains(criterion))) {
        notes.add("the result states no %s, so it is computed from the times".formatted(criterion));
      }
    }
  }
}
