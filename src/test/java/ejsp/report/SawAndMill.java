package ejsp.report;

import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Units;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.util.List;
import java.util.Map;

/**
 * A bare table of routes, without vehicles or setups, and schedules of it worked out on paper. The
 * shaft takes 40 min on the saw and 50 on the mill, and the cover 30 on the saw.
 */
final class SawAndMill {
  private static final List<Job> JOBS =
      List.of(
          new Job("Shaft", 0, List.of(step("10", "Saw", 40), step("20", "Mill", 50))),
          new Job("Cover", 0, List.of(step("OP10", "Saw", 30))));

  private SawAndMill() {}

  /** Shaft first and cover first, where each machine draws this power while it works. */
  static Report both(double power) {
    return report(power, shaftFirst(power), coverFirst(power));
  }

  static Report single() {
    return report(0, shaftFirst(0));
  }

  /**
   * Both schedules without power, stated without their tardiness. The shaft weighs 1, and is
   * finished at 90 or 120. The cover weighs 2, and is finished at 70 or 30.
   */
  static CheckedResult due(Double shaft, Double cover) {
    List<Job> jobs = List.of(JOBS.get(0).withDue(shaft, 1), JOBS.get(1).withDue(cover, 2));
    return result(jobs, 0, shaftFirst(0), coverFirst(0));
  }

  private static Schedule shaftFirst(double power) {
    return new Schedule(
        new Objectives(90, 40, 120 * power),
        null,
        List.of(
            new Processing("Shaft", 1, "Saw", 1, 0, 0, 40),
            new Processing("Cover", 1, "Saw", 1, 40, 40, 70),
            new Processing("Shaft", 2, "Mill", 1, 40, 40, 90)),
        List.of());
  }

  private static Schedule coverFirst(double power) {
    return new Schedule(
        new Objectives(120, 70, 120 * power),
        null,
        List.of(
            new Processing("Cover", 1, "Saw", 1, 0, 0, 30),
            new Processing("Shaft", 1, "Saw", 1, 30, 30, 70),
            new Processing("Shaft", 2, "Mill", 1, 70, 70, 120)),
        List.of());
  }

  private static Report report(double power, Schedule... schedules) {
    return Report.of(List.of(result(JOBS, power, schedules)));
  }

  private static CheckedResult result(List<Job> jobs, double power, Schedule... schedules) {
    List<Machine> machines = List.of(machine("Saw", power), machine("Mill", power));
    Shop shop = new Shop("routes", jobs, machines, List.of(), null, new Units("min", null));
    Proof proof = Proof.NONE.withBound(Objective.MAKESPAN, 90);
    Result result = new Result("routes", 0, null, proof, List.of(schedules));
    return new CheckedResult("paper", shop, result);
  }

  private static Operation step(String name, String machine, double time) {
    return new Operation(Map.of(machine, time), name);
  }

  private static Machine machine(String id, double power) {
    return new Machine(id, id, List.of(new Speed(1, power)), 0, 0, Setups.NONE);
  }
}
