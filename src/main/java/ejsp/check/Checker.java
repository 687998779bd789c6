package ejsp.check;

import ejsp.Internal;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** Checks schedules against the rules in {@code docs/problem.md}, and reports every broken one. */
@Internal
public final class Checker {
  /** Finer than the tolerance by which a front is kept, so that none of its points is refused. */
  private static final double TIE = 1e-9;

  private Checker() {}

  /** Checks one schedule, and recomputes its values from its times. */
  public static Verdict check(Shop shop, Schedule schedule) {
    Findings findings = new Findings();
    Map<String, List<Processing>> machineQueues =
        queues(schedule.operations(), Processing.IN_TIME, Processing::machine);
    Map<String, List<Transport>> vehicleQueues =
        queues(schedule.transports(), Transport.IN_TIME, Transport::vehicle);

    JobCheck jobs = new JobCheck(shop, schedule, findings);
    jobs.run();
    MachineCheck machines = new MachineCheck(shop, findings);
    machines.run(machineQueues);
    VehicleCheck vehicles = new VehicleCheck(shop, jobs.legs(), findings);
    vehicles.run(vehicleQueues);
    CycleCheck cycles = new CycleCheck();
    cycles.addOrders(jobs.routes());
    cycles.addOrders(machineQueues.values());
    cycles.addOrders(vehicleQueues.values());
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
            Objective.MAKESPAN, latestEnd(schedule),
            Objective.IDLE_TIME, machines.idleTime,
            Objective.ENERGY, energy.total(),
            Criteria.TARDINESS, jobs.tardiness());
    Objectives objectives =
        Objectives.of(Criteria.of(shop), each -> Objects.requireNonNull(values.get(each)));
    compareValues(schedule, objectives, energy, findings);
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

  private static void compareValues(
      Schedule schedule, Objectives objectives, Energy energy, Findings findings) {
    // A value that is not stated is no fault: the schedule may be older than the shop's due times.
    for (Criterion criterion : schedule.objectives().criteria()) {
      double stated = schedule.objectives().get(criterion);
      double computed = objectives.criteria().contains(criterion) ? objectives.get(criterion) : 0;
      compare(criterion.toString(), stated, computed, findings);
    }
    Energy stated = schedule.energy();
    for (int term = 0; stated != null && term < energy.terms().size(); term++) {
      compare("E" + (term + 1), stated.terms().get(term), energy.terms().get(term), findings);
    }
  }

  private static void compare(String what, double stated, double computed, Findings findings) {
    if (!Findings.sameValue(stated, computed)) {
      findings.add(
          Rule.WRONG_VALUE, "%s is stated as %s, but the times give %s", what, stated, computed);
    }
  }
}
