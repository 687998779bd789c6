package ejsp.report;

import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Verdict;
import ejsp.check.Violation;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.solver.EnergyFloor;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import ejsp.solver.ShopDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A result that fits its shop. Its values are the checker's, and not the ones that it states. */
public final class CheckedResult {
  final String label;
  final Shop shop;
  final List<Schedule> schedules;
  final Map<Criterion, Double> bounds;
  final Map<Criterion, String> arguments;
  final EnergyFloor floor;
  final List<String> warnings;

  /** The highest makespan that its run allowed. Its bounds hold only given that. */
  final OptionalDouble deadline;

  /** Its repaired schedule is checked like the others, but is not among them. */
  final @Nullable Replan replan;

  /**
   * Checks every schedule.
   *
   * @param label what the report calls this result
   * @param given the shop, with the fleet that the result uses
   * @throws InvalidInputException if the result is empty or breaks a rule of the shop
   */
  public CheckedResult(String label, Shop given, Result result) {
    if (result.solutions().isEmpty()) {
      throw new InvalidInputException("the result holds no schedule to report on");
    }
    this.label = label;
    this.shop = result.shopFrom(given);
    this.warnings = result.warnings();
    RunRecord run = result.run();
    this.deadline = run == null ? OptionalDouble.empty() : run.deadline();
    this.schedules =
        IntStream.range(0, result.solutions().size())
            .mapToObj(
                index ->
                    checked(shop, result, result.solutions().get(index), "schedule " + (index + 1)))
            .toList();
    Replan stated = result.replan();
    this.replan = stated == null ? null : checked(shop, result, stated);
    // What was proven for one fleet does not hold for a larger one.
    Integer fleet = result.vehicles();
    boolean sameFleet = fleet == null || fleet == shop.vehicles().size();
    this.bounds = sameFleet ? ShopDigest.boundsFor(shop, result) : Map.of();
    this.floor = sameFleet ? ShopDigest.floorFor(shop, result) : EnergyFloor.NONE;
    this.arguments = result.proof().arguments();
  }

  private CheckedResult(CheckedResult proven) {
    label = proven.label;
    shop = proven.shop;
    schedules = proven.schedules;
    warnings = proven.warnings;
    deadline = proven.deadline;
    replan = proven.replan;
    bounds = Map.of();
    arguments = Map.of();
    floor = EnergyFloor.NONE;
  }

  CheckedResult withoutBounds() {
    return new CheckedResult(this);
  }

  /** Values share an axis only if they count from one start, in the same units. */
  void requireSameMeasuresIn(CheckedResult other) {
    if (!Objects.equals(shop.start(), other.shop.start())
        || !shop.units().equals(other.shop.units())
        || !Criteria.of(shop).equals(Criteria.of(other.shop))
        || !Objects.equals(Criteria.COST.unit(shop), Criteria.COST.unit(other.shop))) {
      throw new InvalidInputException(
          "%s and %s are for shops whose starts, units or objectives differ; report on each alone"
              .formatted(label, other.label));
    }
  }

  List<Objectives> points() {
    return schedules.stream().map(Schedule::objectives).toList();
  }

  /** Values compare only for the same jobs: under other due times, tardiness is another measure. */
  void requireSameJobsIn(CheckedResult other) {
    if (!shop.jobs().equals(other.shop.jobs())) {
      throw new InvalidInputException(
          "%s and %s are for shops whose routes, jobs or due times differ; report on each alone"
              .formatted(label, other.label));
    }
  }

  /** Values leave out what is done, so they compare only from the same state. */
  void requireSameWorkLeftIn(CheckedResult other) {
    State own = shop.standing();
    State others = other.shop.standing();
    if (own.now() != others.now()
        || shop.jobs().stream().anyMatch(job -> !own.of(job).equals(others.of(job)))) {
      throw new InvalidInputException(
          "%s and %s go on from different states, so their figures do not compare; report on each alone"
              .formatted(label, other.label));
    }
  }

  /**
   * Refuses this result's bounds if a schedule of the other result beats one with the same fleet.
   */
  void requireBoundsHoldFor(CheckedResult other) {
    if (!shop.vehicles().equals(other.shop.vehicles())) {
      return;
    }
    // A schedule that misses the deadline may beat a bound, which then says nothing of it.
    List<Objectives> points = other.points().stream().map(this::unlessTooLate).toList();
    List<Violation> violations = new ArrayList<>(Checker.checkFront(points, bounds));
    violations.addAll(floor.violationsBy(points));
    for (Violation violation : violations) {
      if (violation.rule() == Rule.FALSE_BOUND) {
        throw new InvalidInputException(
            label + ": its bound is false: in " + other.label + ", " + violation.message());
      }
    }
  }

  /** A point that misses the deadline keeps its number in the list, but gets the worst values. */
  private Objectives unlessTooLate(Objectives point) {
    boolean isInTime =
        deadline.isEmpty() || Objectives.atMost(point.makespan(), deadline.getAsDouble());
    return isInTime ? point : Objectives.of(point.criteria(), each -> Objectives.NO_SCHEDULE);
  }

  private static Replan checked(Shop shop, Result result, Replan stated) {
    return stated.withRepaired(checked(shop, result, stated.repaired(), "the repaired schedule"));
  }

  private static Schedule checked(Shop shop, Result result, Schedule stated, String name) {
    Verdict verdict = Checker.check(shop, stated);
    if (!verdict.isValid()) {
      boolean namesAnother = !result.instance().isEmpty() && !result.instance().equals(shop.name());
      throw new InvalidInputException(
          "%s does not fit the shop '%s'%s: %s"
              .formatted(
                  name,
                  shop.name(),
                  namesAnother ? " (the result was made for '" + result.instance() + "')" : "",
                  verdict.violations().get(0)));
    }
    return stated.withValues(verdict.objectives(), verdict.energy());
  }
}
