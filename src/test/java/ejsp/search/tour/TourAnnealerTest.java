package ejsp.search.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.search.Setting;
import ejsp.search.Weighting;
import ejsp.search.graph.Network;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TourAnnealerTest {
  /** An annealer that never moved would keep its cost right too, so the moves are counted. */
  @Test
  void tourCostIsTheDecodedCostAfterEveryPass() {
    int passes = 0;
    int changes = 0;
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Shop shop = RandomShops.any(seed, new RandomShops.Size(7, 5, 4, 3, 3));
      if (!shop.vehicles().isEmpty()) {
        Setting setting = Setting.of(shop, seed);
        TourAnnealer annealer =
            new TourAnnealer(setting.network(), setting.weighting(), setting.plan(), seed);
        for (int pass = 0; pass < 5; pass++, passes++) {
          double before = setting.checkedCost(annealer.plan());
          annealer.pass(0.3);
          double after = setting.checkedCost(annealer.plan());
          assertThat(annealer.cost()).isCloseTo(after, within(1e-6));
          changes += Math.abs(after - before) > 1e-6 ? 1 : 0;
        }
      }
    }
    assertThat(changes).isGreaterThan(passes / 2);
  }

  /**
   * Each trip out takes 2 and each way back 3. With the long job first, the machine works from 2 to
   * 12 and on to 13. With the short one first, the long one arrives at 7 and ends at 17.
   */
  @Test
  void aColdPassTurnsATourIntoTheBetterOne() {
    Layout layout =
        new Layout(List.of("MW", "M"), Matrix.of(new double[][] {{0, 2}, {3, 0}}), "MW", null);
    List<Job> jobs =
        List.of(
            new Job("short", 0, List.of(Operation.on("M", 1))),
            new Job("long", 0, List.of(Operation.on("M", 10))));
    CompiledShop shop =
        new CompiledShop(
            new Shop(
                "two", jobs, List.of(Machine.plain("M")), List.of(Vehicle.plain("A")), layout));
    int[] inOrder = IntStream.range(0, shop.taskCount).toArray();
    Plan start = new Plan(inOrder, shop.firstChoices(), new int[shop.taskCount]);
    TourAnnealer annealer = new TourAnnealer(new Network(shop), Weighting.MAKESPAN, start, 1);
    assertThat(annealer.cost()).isEqualTo(17);

    IntStream.range(0, 200).forEach(pass -> annealer.pass(0));

    assertThat(annealer.cost()).isEqualTo(13);
  }
}
