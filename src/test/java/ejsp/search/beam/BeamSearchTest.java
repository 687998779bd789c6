package ejsp.search.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.bounds.MakespanBounds;
import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.search.Setting;
import ejsp.search.graph.Network;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
  @Test
  void partialPlanEndsWhenItsDecodedPlanDoes() {
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      CompiledShop shop = new CompiledShop(RandomShops.any(seed, RandomShops.Size.MEDIUM));
      if (shop.vehicleCount > 0) {
        PartialPlan partial =
            new PartialPlan(new Network(shop).routedAs(RandomShops.plan(shop, seed)));
        for (int task : RandomShops.plan(shop, seed).order()) {
          partial = shop.isOperation[task] ? partial : new PartialPlan(partial, shop.jobOf[task]);
        }
        assertThat(partial.makespan())
            .isCloseTo(new Decoder(shop).evaluate(partial.plan()).makespan(), within(1e-9));
      }
    }
  }

  /**
   * All places are 10 apart and the work takes no time, so each of the 12 trips takes 10. The
   * vehicle has to come back empty for each job but the first: 120 + 3 x 10.
   */
  @Test
  void findsTheRouteWithTheLeastEmptyDriving() {
    double[][] distances = {{0, 10, 10, 10}, {10, 0, 10, 10}, {10, 10, 0, 10}, {10, 10, 10, 0}};
    List<Job> jobs =
        IntStream.range(0, 4)
            .mapToObj(
                job ->
                    new Job(
                        "J" + job,
                        0,
                        List.of(
                            Operation.on("M" + (1 + job % 2), 0),
                            Operation.on("M" + (2 - job % 2), 0))))
            .toList();
    CompiledShop shop =
        new CompiledShop(
            new Shop(
                "ring",
                jobs,
                List.of(Machine.plain("M1"), Machine.plain("M2")),
                List.of(Vehicle.plain("A")),
                Recipe.layout(Matrix.of(distances))));

    assertThat(makespan(shop, beam(shop, 1, 20))).isEqualTo(150);
  }

  @Test
  void aWideBeamBeatsANarrowOne() {
    double narrow = 0;
    double wide = 0;
    for (int seed = 0; seed < 8; seed++) {
      CompiledShop shop = new CompiledShop(Recipe.generate(8, 6, 1, seed));
      narrow += makespan(shop, beam(shop, seed, 1));
      wide += makespan(shop, beam(shop, seed, 100));
    }
    assertThat(wide).isLessThan(0.95 * narrow);
  }

  @Test
  void keepsTheStartOfItsGuide() {
    CompiledShop shop = new CompiledShop(Recipe.generate(6, 4, 2, 1));
    Plan guide = RandomShops.plan(shop, 1);

    Plan plan = new BeamSearch(new Network(shop), 1).run(guide, 0.5, 10, evaluations -> 0);

    assertThat(trips(shop, plan))
        .startsWith(Arrays.copyOf(trips(shop, guide), 15))
        .isNotEqualTo(trips(shop, guide));
  }

  @Test
  void givesValidPlansWithinItsEvaluationsAlsoWhenStopped() {
    for (int seed = 0; seed < 100; seed++) {
      CompiledShop shop = new CompiledShop(RandomShops.fixedRoutes(seed, RandomShops.Size.MEDIUM));
      for (int used = 0; used <= 1 && shop.vehicleCount > 0; used++) {
        double share = used;
        BeamSearch search = new BeamSearch(new Network(shop), seed);
        Plan plan = search.run(RandomShops.plan(shop, seed), 0, 5, evaluations -> share);

        assertThat(makespan(shop, plan)).isGreaterThanOrEqualTo(MakespanBounds.quick(shop) - 1e-9);
        assertThat(search.evaluations())
            .isLessThanOrEqualTo((used == 0 ? 5 : 1) * BeamSearch.evaluationsPerWidth(shop));
      }
    }
  }

  private static Plan beam(CompiledShop shop, long seed, int width) {
    return new BeamSearch(new Network(shop), seed)
        .run(RandomShops.plan(shop, seed), 0, width, evaluations -> 0);
  }

  private static int[] trips(CompiledShop shop, Plan plan) {
    return Arrays.stream(plan.order()).filter(task -> !shop.isOperation[task]).toArray();
  }

  private static double makespan(CompiledShop shop, Plan plan) {
    Verdict verdict = Checker.check(shop.shop, new Decoder(shop).decode(plan));
    assertThat(verdict.violations()).isEmpty();
    return verdict.objectives().makespan();
  }
}
