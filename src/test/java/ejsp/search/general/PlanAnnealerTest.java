package ejsp.search.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.search.Setting;
import ejsp.shop.Recipe;
import org.junit.jupiter.api.Test;

class PlanAnnealerTest {
  @Test
  void reachesTheOptimaOfExhaustiveSearch() {
    for (Setting setting : Setting.tiny(40)) {
      assertThat(setting.annealed(seed -> annealer(setting, seed)))
          .as(setting.shop().shop.name())
          .isCloseTo(setting.optimum(), within(1e-6));
    }
  }

  @Test
  void aColdPassNeverRaisesTheCost() {
    Setting.assertColdPassesOnlyGain(PlanAnnealerTest::annealer);
  }

  /** A whole pass would take too long to stop there. The shop has 2,460 tasks. */
  @Test
  void goesThroughALargeShopInSeveralPasses() {
    Setting setting = Setting.of(Recipe.generate(60, 20, 4, 1), 4);
    PlanAnnealer annealer = annealer(setting, 1);
    double cost = setting.checkedCost(setting.plan());

    assertThat(annealer.mostMovesPerPass()).isLessThan(2L * setting.shop().taskCount);
    for (int pass = 0; pass < 2; pass++) {
      annealer.pass(0);
      assertThat(setting.checkedCost(annealer.plan())).isLessThan(cost);
      cost = setting.checkedCost(annealer.plan());
    }
  }

  private static PlanAnnealer annealer(Setting setting, long seed) {
    return new PlanAnnealer(setting.shop(), setting.weighting(), setting.plan(), seed);
  }
}
