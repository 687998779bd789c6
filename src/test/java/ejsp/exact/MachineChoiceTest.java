package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.model.Formulation;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a choice of machines changes, on shops whose optimum is plain to see. */
class MachineChoiceTest {
  private static final Layout LAYOUT =
      new Layout(List.of("MW", "far"), Matrix.of(new double[][] {{0, 10}, {10, 0}}), "MW", null);
  private static final List<Vehicle> FLEET =
      List.of(new Vehicle("A1", List.of(new Speed(1, 5)), 3));
  private static final Setups FIRST_SETUP = new Setups(List.of(1.0), Matrix.EMPTY);

  /** The setup of 1 and the work of 6 at the source, at a power of 2. */
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void anUnusedMachineAndAnUnusedVehicleAddNothing(Formulation formulation) {
    Job job = new Job("J1", 0, List.of(either(6, 1)));
    List<Machine> machines =
        List.of(machine("M1", "MW", FIRST_SETUP), machine("M2", "far", FIRST_SETUP));

    assertOptimum(
        formulation,
        new Shop("home", List.of(job), machines, FLEET, LAYOUT),
        new Objectives(7, 0, 14));
  }

  /** One trip of 10 at a power of 5, for which M2 waits at a power of 1, and then 1 + 3 of work. */
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aJobStaysOnASlowerMachineToSpareATrip(Formulation formulation) {
    Job job = new Job("J1", 0, List.of(either(1000, 1), either(1, 3)));
    List<Machine> machines =
        List.of(machine("M1", "MW", Setups.NONE), machine("M2", "far", Setups.NONE));

    assertOptimum(
        formulation,
        new Shop("stay", List.of(job), machines, FLEET, LAYOUT),
        new Objectives(14, 10, 50 + 10 + 8));
  }

  /**
   * J1 and J2 need a setup of 50 between them, unless J3 leaves its quicker machine to part them.
   */
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void onlyThePredecessorOnTheChosenMachineSetsTheSetup(Formulation formulation) {
    Setups setups =
        new Setups(List.of(), Matrix.of(new double[][] {{0, 50, 0}, {50, 0, 0}, {0, 0, 0}}));
    List<Job> jobs =
        List.of(
            new Job("J1", 0, List.of(Operation.on("M1", 2))),
            new Job("J2", 0, List.of(Operation.on("M1", 3))),
            new Job("J3", 0, List.of(either(4, 1))));
    List<Machine> machines = List.of(machine("M1", "M1", setups), machine("M2", "M2", Setups.NONE));

    assertOptimum(
        formulation,
        new Shop("between", jobs, machines, List.of(), null),
        new Objectives(9, 0, 18));
  }

  /** Several starts, because one of them may be the optimum already. */
  private static void assertOptimum(Formulation formulation, Shop shop, Objectives optimum) {
    for (int seed = 0; seed < 4; seed++) {
      Result result = Solving.optimum(formulation, Request.of(shop).withSeed(1000L * seed));

      Solving.assertSamePoints(result.points(), List.of(optimum));
      assertThat(result.proof().stages())
          .extracting(Stage::status)
          .containsOnly(Stage.Status.OPTIMAL);
    }
  }

  private static Operation either(double onFirst, double onSecond) {
    return new Operation(Map.of("M1", onFirst, "M2", onSecond));
  }

  private static Machine machine(String id, String location, Setups setups) {
    return new Machine(id, location, List.of(new Speed(1, 2)), 1, 2, setups);
  }
}
