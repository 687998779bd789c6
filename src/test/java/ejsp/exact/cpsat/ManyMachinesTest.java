package ejsp.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Natives;
import ejsp.exact.model.Scope;
import ejsp.exact.model.TickGrid;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Powers without a common unit take all the ticks that fit, and many places multiply the terms. */
class ManyMachinesTest {
  private static final int JOBS = 5;
  private static final double DISTANCE = 100;
  private static final List<Speed> SPEEDS =
      List.of(new Speed(0.9, Math.sqrt(19)), new Speed(1, Math.sqrt(20)));

  /** The fleet's, the machines', or both may draw nearly all of the power. */
  @ParameterizedTest
  @CsvSource({
    "40, 1, 2, 1e-4",
    "40, 1, 2, 1",
    "40, 1, 2, 1e14",
    "40, 1, 5, 1e-4",
    "40, 2, 2, 1e-4",
    "40, 4, 2, 1e-4",
    "80, 1, 2, 1e-4"
  })
  void everySumFitsIn64Bits(int machines, int choices, int vehicles, double machinePower) {
    Natives.load();
    Scope scope = new Scope(routes(machines, choices, vehicles, machinePower), Criteria.PAPER);
    Timeline time =
        new Timeline(scope, new TickGrid(scope), scope.longestMakespan(), null, budget());
    ShopModel shop = new ShopModel(time, ShopModel.Detail.TOURS);
    shop.cheapestFirst().orElseThrow().impose();
    shop.model.minimize(shop.expression(Objective.ENERGY));

    assertThat(shop.model.validate().lines().limit(1)).isEmpty();
  }

  /** Forty trips at the cheaper speed are the least that any plan needs. */
  @Test
  void theTicksOfPowerAreStillFine() {
    TickGrid grid = new TickGrid(new Scope(routes(40, 1, 2, 1e-4), Criteria.PAPER));

    assertThat(grid.ruler(Objective.ENERGY).error())
        .isLessThan(1e-4 * 40 * DISTANCE * Math.sqrt(20));
  }

  private static Budget budget() {
    return new Budget(Control.unlimited(), Request.UNLIMITED, 1, 1);
  }

  /** Five jobs share out the machines, in steps of one minute. All places are equally far apart. */
  private static Routes routes(int count, int choices, int vehicles, double machinePower) {
    List<String> ids = IntStream.range(0, count).mapToObj(number -> "M" + number).toList();
    List<Speed> speed = List.of(new Speed(1, Math.PI * machinePower));
    List<Operation> steps =
        IntStream.range(0, count / choices)
            .mapToObj(step -> ids.subList(step * choices, (step + 1) * choices).stream())
            .map(some -> new Operation(some.collect(Collectors.toMap(id -> id, id -> 1.0))))
            .toList();
    int each = steps.size() / JOBS;
    Shop shop =
        new Shop(
            "many",
            IntStream.range(0, JOBS)
                .mapToObj(job -> new Job("J" + job, 0, steps.subList(job * each, (job + 1) * each)))
                .toList(),
            ids.stream().map(id -> new Machine(id, id, speed, 0, 0, Setups.NONE)).toList(),
            IntStream.range(0, vehicles)
                .mapToObj(number -> new Vehicle("A" + number, SPEEDS, Math.sqrt(2) / 100))
                .toList(),
            layout(Stream.concat(Stream.of("MW"), ids.stream()).toList()));
    return new Routes(new CompiledShop(shop));
  }

  private static Layout layout(List<String> places) {
    double[][] distances = new double[places.size()][places.size()];
    for (int place = 0; place < distances.length; place++) {
      Arrays.fill(distances[place], DISTANCE);
      distances[place][place] = 0;
    }
    return new Layout(places, Matrix.of(distances), "MW", null);
  }
}
