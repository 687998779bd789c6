package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WholeTimesTest {
  @Test
  void threeUnitJobsOnTwoMachinesTakeTwo() {
    Operation either = new Operation(Map.of("M1", 1.0, "M2", 1.0));
    List<Job> jobs =
        Stream.of("J1", "J2", "J3").map(id -> new Job(id, 0, List.of(either))).toList();
    List<Machine> machines = List.of(Machine.plain("M1"), Machine.plain("M2"));
    assertThat(
            MakespanBounds.quick(
                new CompiledShop(new Shop("unit", jobs, machines, List.of(), null))))
        .isEqualTo(2);
  }

  /** Machine and vehicle have a top speed of 2. */
  @ParameterizedTest
  @CsvSource({
    "1,   4, 1,   1,   6, 7.25,       8",
    "1,   4, 1,   1,   6, 7.00000001, 7.00000001",
    "1.5, 4, 1,   1,   6, 7.25,       7.25",
    "1,   5, 1,   1,   6, 7.25,       7.25",
    "1,   4, 1.5, 1,   6, 7.25,       7.25",
    "1,   4, 1,   1.5, 6, 7.25,       7.25",
    "1,   4, 1,   1,   7, 7.25,       7.25"
  })
  void roundsOnlyIfNoTimeHasAFraction(
      double release,
      double time,
      double first,
      double setup,
      double distance,
      double bound,
      double rounded) {
    List<Speed> speeds = List.of(new Speed(0.7, 0), new Speed(2, 0));
    Setups setups = new Setups(List.of(first, 0.0), Matrix.of(new double[][] {{0, 0}, {setup, 0}}));
    List<Operation> route = List.of(new Operation(Map.of("M1", time)));
    Shop shop =
        new Shop(
            "times",
            List.of(new Job("J1", 0, route), new Job("J2", release, route)),
            List.of(new Machine("M1", "M1", speeds, 0, 0, setups)),
            List.of(new Vehicle("A1", speeds, 0)),
            new Layout(
                List.of("MW", "M1"),
                Matrix.of(new double[][] {{0, 2}, {distance, 0}}),
                "MW",
                null));
    assertThat(WholeTimes.roundUp(new CompiledShop(shop), bound)).isEqualTo(rounded);
  }
}
