package ejsp.search.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.search.Cooling;
import ejsp.search.Setting;
import ejsp.search.Weighting;
import ejsp.search.graph.Network;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SweepAnnealerTest {
  /** This holds only if ceilings, moves and shifts together price every criterion rightly. */
  @Test
  void aColdSweepNeverRaisesTheCost() {
    Setting.assertColdPassesOnlyGain(SweepAnnealerTest::annealer);
  }

  @Test
  void reachesTheOptimaOfExhaustiveSearch() {
    for (Setting setting : Setting.tiny(40)) {
      assertThat(setting.annealed(seed -> annealer(setting, seed)))
          .as(setting.shop().shop.name())
          .isCloseTo(setting.optimum(), within(1e-6));
    }
  }

  /**
   * In the order A, B, the second job ends at 7 and costs 3 x 5. In the order B, A, the first ends
   * at 7 and costs 1 x 2. No sweep sees that in the makespan, which is 7 either way.
   */
  @Test
  void letsALightJobBeLateForAHeavyOne() {
    List<Job> jobs =
        List.of(
            new Job("A", 0, List.of(Operation.on("M", 5)), 5.0, 1),
            new Job("B", 0, List.of(Operation.on("M", 2)), 2.0, 3));
    CompiledShop shop =
        new CompiledShop(new Shop("two", jobs, List.of(Machine.plain("M")), List.of(), null));
    Plan start = new Plan(IntStream.range(0, 6).toArray(), new int[6], new int[6]);
    Setting setting = new Setting(shop, Weighting.alone(Criteria.TARDINESS), start);
    SweepAnnealer annealer = annealer(setting, 1);

    annealer.run(
        new Cooling(0.3, 0.01), evaluations -> evaluations / 2000.0, new Front<>(shop.criteria));

    assertThat(setting.checkedCost(start)).isEqualTo(15);
    assertThat(setting.checkedCost(annealer.plan())).isEqualTo(2);
  }

  @Test
  void staysWithinItsEvaluationsAndRepeats() {
    for (int seed = 0; seed < 50; seed++) {
      Setting setting = Setting.random(seed);
      List<SweepAnnealer> twins = List.of(annealer(setting, seed), annealer(setting, seed));
      twins.forEach(
          each ->
              each.run(new Cooling(0.1, 0.01), done -> done / 3000.0, new Front<>(Criteria.PAPER)));

      assertThat(twins.get(0).evaluations()).isBetween(2000L, 3000L);
      assertThat(twins.get(0).plan()).usingRecursiveComparison().isEqualTo(twins.get(1).plan());
    }
  }

  /** A network that has a wrong setup stands for a move that prices itself wrongly. */
  @Test
  void assertionsCatchAWrongPrice() {
    CompiledShop shop = new CompiledShop(Recipe.generate(5, 3, 2, 1));
    Network network = new Network(shop);
    Arrays.fill(network.gaps[0], 0);
    SweepAnnealer annealer =
        new SweepAnnealer(network, Weighting.alone(Objective.ENERGY), RandomShops.plan(shop, 1), 1);

    assertThatThrownBy(() -> IntStream.range(0, 20).forEach(pass -> annealer.pass(0.1)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("was predicted as");
  }

  private static SweepAnnealer annealer(Setting setting, long seed) {
    return new SweepAnnealer(setting.network(), setting.weighting(), setting.plan(), seed);
  }
}
