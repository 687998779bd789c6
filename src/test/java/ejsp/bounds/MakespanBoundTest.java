package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.Exhaustive;
import ejsp.exact.Solving;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.PublicData;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakespanBoundTest {
  @Test
  void neverExceedsTheOptimumOfATinyShop() {
    Exhaustive.tinyShops(300)
        .forEach(
            shop ->
                assertThat(bound(shop))
                    .as(shop.name())
                    .isLessThanOrEqualTo(Exhaustive.front(shop).get(0).makespan() + 1e-9));
  }

  @Test
  void countsReleaseAndTopSpeedInTheLongestJob() {
    Machine fast =
        new Machine("M1", "M1", List.of(new Speed(1, 0), new Speed(2, 0)), 0, 0, Setups.NONE);
    Job job = new Job("J1", 5, List.of(on("M1", 8), on("M2", 3)));

    assertThat(
            bound(
                new Shop("job", List.of(job), List.of(fast, Machine.plain("M2")), List.of(), null)))
        .isEqualTo(5 + 4 + 3);
  }

  @Test
  void letsOnlyOneJobHaveTheShortFirstSetup() {
    Setups setups = new Setups(List.of(1.0, 1.0), Matrix.of(new double[][] {{0, 7}, {9, 0}}));
    Machine machine = new Machine("M1", "M1", Speed.DEFAULT, 0, 0, setups);
    List<Job> jobs =
        List.of(
            new Job("J1", 2, List.of(on("M1", 10), on("M2", 3))),
            new Job("J2", 2, List.of(on("M1", 20), on("M2", 4))));

    // Head, first setup, J1, the setup to J2, J2, and its tail.
    assertThat(
            bound(
                new Shop("machine", jobs, List.of(machine, Machine.plain("M2")), List.of(), null)))
        .isEqualTo(2 + 1 + 10 + 7 + 20 + 4);
  }

  @Test
  void countsTheEmptyLegsThatOneVehicleCannotAvoid() {
    Layout layout =
        new Layout(List.of("MW", "M1"), Matrix.of(new double[][] {{0, 10}, {6, 0}}), "MW", null);
    List<Job> jobs =
        Stream.of("J1", "J2", "J3").map(id -> new Job(id, 0, List.of(on("M1", 1)))).toList();
    Shop shop =
        new Shop("fleet", jobs, List.of(Machine.plain("M1")), List.of(Vehicle.plain("A1")), layout);

    // Three times out, twice back, and the last job's operation.
    assertThat(bound(shop)).isEqualTo(3 * 10 + 2 * 6 + 1);
  }

  /** The loaded distance alone, and the best makespan known. */
  @ParameterizedTest
  @CsvSource({"11, 657, 990.5", "21, 2110, 2775", "31, 4462, 5286.5"})
  void beatsTheLoadedDistanceWithOneVehicle(int instance, double loaded, double known) {
    assertThat(bound(ShopFiles.read(PublicData.he(instance)).withFleet(1)))
        .isStrictlyBetween(loaded, known);
  }

  @Test
  void isInEveryResult() {
    Shop shop = Recipe.generate(150, 20, 20, 1);
    Result result = Runner.run(Solving.BLIND, Request.of(shop), Control.unlimited());

    assertThat(result.proof().bounds().get(Objective.MAKESPAN))
        .isEqualTo(bound(shop))
        .isGreaterThan(150 * (10 + 10 / 2.0));
  }

  private static Operation on(String machine, double time) {
    return new Operation(Map.of(machine, time));
  }

  private static double bound(Shop shop) {
    return MakespanBounds.quick(new CompiledShop(shop));
  }
}
