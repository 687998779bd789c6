package ejsp.search.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.Exhaustive;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.search.Cooling;
import ejsp.search.Setting;
import ejsp.shop.Shop;
import ejsp.testing.RandomPlants;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** With assertions on, each pass also holds its cost against the decoder's. */
class PlantAnnealerTest {
  /**
   * Its moves do not reach every plan. In the hybrid, wandering makes up for that in tiny shops.
   */
  @Test
  void mostlyReachesTheOptimaOfExhaustiveSearch() {
    List<Shop> shops = Exhaustive.tinyShops(20).toList();
    int reached = 0;
    for (int seed = 0; seed < shops.size(); seed++) {
      Setting setting = Setting.of(RandomPlants.anyMix(shops.get(seed), seed), seed);
      reached +=
          Math.abs(setting.annealed(each -> annealer(setting, each)) - setting.optimum()) < 1e-6
              ? 1
              : 0;
    }

    assertThat(reached).isGreaterThanOrEqualTo(17);
  }

  @Test
  void aColdPassNeverRaisesTheCost() {
    Setting.assertColdPassesOnlyGain(Setting::plant, PlantAnnealerTest::annealer);
  }

  @Test
  void hotPassesKeepAValidPlan() {
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting = Setting.plant(seed);
      Front<Plan> found = new Front<>(setting.shop().criteria);
      annealer(setting, seed).run(new Cooling(3, 0.1), evaluations -> evaluations / 3000.0, found);

      assertThat(found.members())
          .isNotEmpty()
          .allSatisfy(
              member ->
                  assertThat(setting.checkedCost(member.item()))
                      .isCloseTo(setting.weighting().cost(member.values()), within(1e-6)));
    }
  }

  @Test
  void vehiclesAreDispatchedWithoutChangingWhatAMachineDoes() {
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      Setting setting = Setting.plant(seed);
      if (setting.shop().vehicleCount > 0) {
        Plant plant = new Plant(setting.shop(), setting.plan());
        Plan plan = PlantAnnealer.relaxed(plant, setting.weighting(), setting.plan(), seed).plan();

        assertThat(setting.checkedCost(plan)).isNotNegative();
        assertThat(queues(setting.shop(), plan)).isEqualTo(queues(setting.shop(), setting.plan()));
      }
    }
  }

  private static Map<Integer, List<Integer>> queues(CompiledShop shop, Plan plan) {
    int[] resources = plan.resources();
    return Arrays.stream(plan.order())
        .filter(task -> shop.isOperation[task])
        .boxed()
        .collect(Collectors.groupingBy(task -> resources[task]));
  }

  private static PlantAnnealer annealer(Setting setting, long seed) {
    return PlantAnnealer.of(
        new Plant(setting.shop(), setting.plan()), setting.weighting(), setting.plan(), seed);
  }
}
