package ejsp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.search.general.Dispatching;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.Weeks;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class PlainTwinTest {
  @Test
  void sweepsTakeTheTwinOfAnyPlant() {
    for (int seed = 0; seed < 100; seed++) {
      CompiledShop plant = new CompiledShop(RandomPlants.anyMix(medium(seed), seed));

      assertThat(Method.SWEEPS.takes(PlainTwin.of(plant), plant.criteria)).isTrue();
    }
  }

  @Test
  void withFamiliesAloneAPlanHasTheSameScheduleInTheTwin() {
    for (int seed = 0; seed < 100; seed++) {
      CompiledShop plant =
          new CompiledShop(RandomPlants.with(medium(seed), seed, List.of(ShopRule.FAMILIES)));
      Plan plan = Dispatching.forMachinesAlone(plant);

      assertThat(new Decoder(PlainTwin.of(plant)).decode(plan))
          .isEqualTo(new Decoder(plant).decode(plan));
    }
  }

  @Test
  void aLagOfTwoAfterEightOfWorkIsAnErrorOfAQuarter() {
    Job job = new Job("J", 5, List.of(Operation.on("M", 8).withLag(2)));
    CompiledShop plant =
        new CompiledShop(
            new Shop("lag", List.of(job), List.of(Machine.plain("M")), List.of(), null));

    assertThat(PlainTwin.error(plant, PlainTwin.of(plant), Dispatching.forMachinesAlone(plant)))
        .isEqualTo(0.25);
  }

  @Test
  void aWeekOfShiftsIsSearchedAsItIs() {
    assertThat(searchesFor(Weeks.shop("two-shifts"))).isInstanceOf(PlantSearches.class);
  }

  @Test
  void searchesOfATwinKeepToTheirBudgetAndRepeatWhateverTheThreads() {
    for (int seed = 0; seed < 20; seed++) {
      Shop shop =
          RandomPlants.with(
              Recipe.generate(6, 4, 1 + seed % 3, seed), seed, List.of(ShopRule.FAMILIES));
      long budget = 1 + 10L * seed * seed * seed;
      Request request = Request.of(shop).withEvaluations(budget);
      Result result = solve(request.withThreads(1));

      assertThat(searchesFor(shop)).isInstanceOf(TwinSearches.class);
      assertThat(result.run().evaluations()).isBetween(1L, budget);
      assertThat(solve(request.withThreads(3)).solutions()).isEqualTo(result.solutions());
    }
  }

  private static Shop medium(int seed) {
    return RandomShops.any(seed, RandomShops.Size.MEDIUM);
  }

  private static Searches searchesFor(Shop shop) {
    return Searches.of(new CompiledShop(shop), Criteria.defaultsFor(shop), new SplittableRandom(1));
  }

  private static Result solve(Request request) {
    return Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());
  }
}
