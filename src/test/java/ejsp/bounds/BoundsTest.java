package ejsp.bounds;

import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.IDLE_TIME;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class BoundsTest {
  private static final List<Machine> MACHINES = List.of(Machine.plain("M1"), Machine.plain("M2"));

  @Test
  void weighsHowLateEachJobIsAlone() {
    List<Operation> route = List.of(Operation.on("M1", 8), Operation.on("M2", 3));
    List<Job> jobs =
        List.of(
            new Job("late", 5, route, 10.5, 2),
            new Job("overdue", 0, route, -4.0, 0.5),
            new Job("early", 0, route, 1e9, 7),
            new Job("undated", 0, route));

    assertThat(
            JobsAlone.of(
                new Routes(new CompiledShop(new Shop("four", jobs, MACHINES, List.of(), null)))))
        .isEqualTo(2 * (5 + 11 - 10.5) + 0.5 * (11 + 4));
  }

  /** The decoder has (0.3 + 0.2) + 0.1 = 0.6, and the route 0.3 + (0.2 + 0.1), which is more. */
  @Test
  void aHugeWeightDoesNotMagnifyRounding() {
    Setups setups = new Setups(List.of(0.2), Matrix.of(new double[][] {{0}}));
    Machine machine = new Machine("M1", "M1", Speed.DEFAULT, 0, 0, setups);
    Job job = new Job("J1", 0.3, List.of(Operation.on("M1", 0.1)), 0.6, 1e12);

    assertThat(bounds(new Shop("just in time", List.of(job), List.of(machine), List.of(), null)))
        .containsEntry(TARDINESS, 0.0);
  }

  @Test
  void aShopWithoutDueTimesHasNoBoundOnTardiness() {
    Job job = new Job("J1", 1, List.of(Operation.on("M1", 8)));

    assertThat(bounds(new Shop("plain", List.of(job), MACHINES, List.of(), null)))
        .isEqualTo(Map.of(MAKESPAN, 9.0, IDLE_TIME, 1.0, ENERGY, 0.0));
  }

  private static Map<Criterion, Double> bounds(Shop shop) {
    return QuickBounds.of(new CompiledShop(shop)).values();
  }
}
