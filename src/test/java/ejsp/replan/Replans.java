package ejsp.replan;

import ejsp.hybrid.HybridSolver;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Schedule;
import ejsp.shop.Downtime;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.solver.Control;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.List;

/** Short ways to a replan, for tests. */
final class Replans {
  private Replans() {}

  /** A result of one schedule, as another tool might write it. */
  static Result resultOf(Shop shop, Schedule schedule) {
    return new Result(shop.name(), shop.vehicles().size(), null, Proof.NONE, List.of(schedule));
  }

  /** With random waits and charges, if the shop has those and they leave a schedule. */
  static Result randomResult(Shop shop, long seed) {
    CompiledShop compiled = new CompiledShop(shop);
    Decoder decoder = new Decoder(compiled);
    Schedule schedule = decoder.decode(RandomEnergy.plan(compiled, seed));
    return resultOf(
        shop,
        schedule.objectives().exist()
            ? schedule
            : decoder.decode(RandomShops.plan(compiled, seed)));
  }

  /** Goes on from the result's first schedule, and drops the warnings. */
  static Situation at(double now, Shop today, Result old, Downtime... reported) {
    return Situation.of(today, old, old.solutions().get(0), now, List.of(reported), warning -> {});
  }

  static List<String> warnings(double now, Shop today, Result old, Downtime... reported) {
    List<String> warnings = new ArrayList<>();
    Situation.of(today, old, old.solutions().get(0), now, List.of(reported), warnings::add);
    return warnings;
  }

  static Result solved(Situation situation, long evaluations) {
    return solved(situation, Request.of(situation.shop()).withEvaluations(evaluations));
  }

  static Result solved(Situation situation, Request request) {
    SteadySolver solver = new SteadySolver(HybridSolver.withoutProofs(), situation.replan());
    return Runner.run(solver, request, Control.unlimited()).withReplan(situation.replan());
  }

  /** The result of a planner who keeps to the repaired schedule. */
  static Result repaired(Situation situation) {
    return resultOf(situation.shop(), situation.replan().repaired()).withReplan(situation.replan());
  }

  static Downtime machineDown(String id, double from, double to) {
    return new Downtime(true, id, new Stretch(from, to));
  }

  static Downtime vehicleDown(String id, double from, double to) {
    return new Downtime(false, id, new Stretch(from, to));
  }
}
