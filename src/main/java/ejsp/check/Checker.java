package ejsp.check;

import ejsp.Internal;
import ejsp.schedule.Charge;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Energy;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Checks schedules against the rules in {@code docs/problem.md}, and reports every broken one. */
@Internal
public final class Checker {
  /**
   * Values this close are equal. It is finer than the tolerance with which solvers keep a front, so
   * none of their points is refused.
   */
  private static final double TIE = 1e-9;

  private Checker() {}

  /** Checks one schedule, and recomputes its values from its times. */
  public static Verdict check(Shop shop, Schedule schedule) {
    Findings findings = new Findings(shop.clock());
    Map<String, List<Processing>> machineQueues =
        queues(schedule.operations(), Processing.IN_TIME, Processing::machine);
    Map<String, List<Charge>> chargerQueues =
        queues(schedule.charges(), Charge.IN_TIME, Charge::charger);

    Map<String, OpenTime> openTimes = new HashMap<>();
    shop.machines()
        .forEach(each -> openTimes.put(each.id(), new OpenTime(shop, each.availability())));
    JobCheck jobs = new JobCheck(shop, schedule, openTimes, findings);
    jobs.run();
    Meter meter = new Meter(shop);
    MachineCheck machines = new MachineCheck(shop, meter, findings);
    machines.run(machineQueues, openTimes);
    FleetCheck vehicles = new FleetCheck(shop, schedule, findings);
    vehicles.run(jobs.legs(), meter);
    ChargerCheck.run(shop, chargerQueues, findings);
    CycleCheck cycles = new CycleCheck();
    cycles.addOrders(jobs.routes());
    cycles.addOrders(machineQueues.values());
    cycles.addOrders(vehicles.queues());
    cycles.addOrders(chargerQueues.values());
    cycles.run(findings);

    Energy energy =
        new Energy(
            machines.processingEnergy,
            machines.setupEnergy,
            machines.standbyEnergy,
            vehicles.drivingEnergy,
            vehicles.standbyEnergy);
    Map<Criterion, Double> values =
        Map.of(
            Objective.MAKESPAN,
            Math.max(latestEnd(schedule), jobs.latestCompletion()),
            Objective.IDLE_TIME,
            machines.idleTime,
            Objective.ENERGY,
            energy.total(),
            Criteria.TARDINESS,
            jobs.tardiness(),
            Criteria.COST,
            meter.cost());
    Objectives objectives =
        Objectives.of(Criteria.of(shop), each -> Objects.requireNonNull(values.get(each)));
    compareValues(shop, schedule.objectives(), objectives, findings);
    compareTerms(schedule.energy(), energy, findings);
    return new Verdict(findings.violations(), objectives, energy);
  }

  /** Checks what a result says of its schedules together: they form a front, above its bounds. */
  public static List<Violation> checkFront(List<Objectives> points, Map<Criterion, Double> bounds) {
    Findings findings = new Findings();
    if (points.isEmpty()) {
      findings.add(Rule.NOT_A_FRONT, "the result holds no schedule");
    }
    for (int index = 0; index < points.size(); index++) {
      findCover(points, index, findings);
      for (Criterion objective : points.get(index).criteria()) {
        double value = points.get(index).get(objective);
        Double bound = bounds.get(objective);
        if (bound != null && !Findings.notAfter(bound, value)) {
          findings.add(
              Rule.FALSE_BOUND,
              "schedule %s has %s %s, below the bound %s",
              index + 1,
              objective,
              value,
              bound);
        }
      }
    }
    return findings.violations();
  }

  private static void findCover(List<Objectives> points, int index, Findings findings) {
    Objectives point = points.get(index);
    List<Criterion> criteria = point.criteria();
    for (int other = 0; other < points.size(); other++) {
      Objectives rival = points.get(other);
      if (other != index
          && criteria.stream().allMatch(each -> rival.get(each) <= point.get(each) + TIE)) {
        findings.add(
            Rule.NOT_A_FRONT, "schedule %s dominates or repeats schedule %s", other + 1, index + 1);
        return;
      }
    }
  }

  private static <T> Map<String, List<T>> queues(
      List<T> entries, Comparator<T> inTime, Function<T, String> resource) {
    return entries.stream()
        .sorted(inTime)
        .collect(Collectors.groupingBy(resource, LinkedHashMap::new, Collectors.toList()));
  }

  private static double latestEnd(Schedule schedule) {
    return DoubleStream.concat(
            schedule.operations().stream().mapToDouble(Processing::end),
            schedule.transports().stream().mapToDouble(Transport::dropoff))
        .max()
        .orElse(0);
  }

  /**
   * A value that is not stated is no fault: the schedule may be older than the shop's due times.
   */
  private static void compareValues(
      Shop shop, Objectives stated, Objectives computed, Findings findings) {
    for (Criterion criterion : stated.criteria()) {
      double value = stated.get(criterion);
      Optional<String> obstacle = criterion.obstacleIn(shop);
      if (obstacle.isEmpty()) {
        DoubleFunction<String> words =
            criterion == Objective.MAKESPAN ? findings::at : Findings::words;
        compare(criterion.toString(), value, computed.get(criterion), words, findings);
      } else if (!Findings.sameValue(value, 0)) {
        findings.add(
            Rule.WRONG_VALUE, "%s is stated as %s, but %s", criterion, value, obstacle.get());
      }
    }
  }

  private static void compareTerms(@Nullable Energy stated, Energy energy, Findings findings) {
    for (int term = 0; stated != null && term < energy.terms().size(); term++) {
      compare(
          "E" + (term + 1),
          stated.terms().get(term),
          energy.terms().get(term),
          Findings::words,
          findings);
    }
  }

  private static void compare(
      String what,
      double stated,
      double computed,
      DoubleFunction<String> words,
      Findings findings) {
    if (!Findings.sameValue(stated, computed)) {
      findings.add(
          Rule.WRONG_VALUE,
          "%s is stated as %s, but the times give %s",
          what,
          words.apply(stated),
          words.apply(computed));
    }
  }
}
