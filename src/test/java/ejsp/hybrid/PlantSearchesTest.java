package ejsp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.Exhaustive;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.Cases;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.Weeks;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The hybrid on shops with the rules of a plant. */
class PlantSearchesTest {
  static List<String> cases() {
    return Cases.PLANT;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheWholeFrontOfACase(String name) {
    List<Objectives> front = Cases.front(name);
    List<Objectives> found = solve(Request.of(Cases.shop(name)).withEvaluations(300_000)).points();

    assertThat(found).hasSameSizeAs(front);
    assertThat(front).allMatch(point -> found.stream().anyMatch(ours -> Cases.agree(ours, point)));
  }

  @Test
  void findsEveryPointOfExhaustiveSearchInAnyMixOfRules() {
    List<Shop> shops = Exhaustive.tinyShops(12).toList();
    for (int seed = 0; seed < shops.size(); seed++) {
      Shop plant = RandomPlants.anyMix(shops.get(seed), seed);
      Shop shop =
          seed % 3 == 0 ? RandomPlants.withShortShifts(shops.get(seed), seed).orElse(plant) : plant;
      List<Objectives> front = Exhaustive.front(shop);
      if (!front.isEmpty()) {
        List<Objectives> found =
            solve(
                    Request.of(shop)
                        .withCriteria(Criteria.of(shop))
                        .withEvaluations(200_000)
                        .withMaxSolutions(1000))
                .points();

        assertThat(front)
            .as(shop.name())
            .allMatch(point -> found.stream().anyMatch(ours -> ours.covers(point)));
      }
    }
  }

  @Test
  void takesAnyCriteriaWithinAnyBudget() {
    for (int seed = 0; seed < 100; seed++) {
      Shop shop = RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      List<Criterion> criteria = new ArrayList<>(Criteria.of(shop));
      Collections.shuffle(criteria, new Random(seed));
      long budget = 1 + 3L * seed * seed;

      Result result =
          solve(
              Request.of(shop)
                  .withCriteria(criteria.subList(0, 1 + seed % 3))
                  .withEvaluations(budget)
                  .withMaxSolutions(5));

      assertThat(result.solutions()).hasSizeBetween(1, 5);
      assertThat(result.run().evaluations()).isBetween(1L, budget);
    }
  }

  @Test
  void repeatsWhateverTheThreads() {
    Request request =
        Request.of(
                RandomPlants.with(
                    Recipe.generate(6, 4, 2, 1),
                    1,
                    List.of(ShopRule.FAMILIES, ShopRule.BREAKS, ShopRule.LAGS)))
            .withEvaluations(100_000);

    assertThat(solve(request.withThreads(5)).solutions())
        .isEqualTo(solve(request.withThreads(1)).solutions());
  }

  @Test
  void meetsEveryDueTimeOfAWeekForWhichThatIsKnownToBePossible() {
    Request request =
        Request.of(Weeks.shop("lights-out"))
            .withCriteria(List.of(Criteria.TARDINESS))
            .withEvaluations(2_000_000);

    assertThat(solve(request).points().get(0).get(Criteria.TARDINESS)).isZero();
  }

  @Test
  void aQuarterNeedsNoTableOfOrdersByOrders() {
    Shop quarter = Weeks.repeated(Weeks.shop("two-shifts"), 10);

    assertThat(new CompiledShop(quarter).setup[0]).hasDimensions(6, 5);
    assertThat(solve(Request.of(quarter).withEvaluations(1)).solutions().get(0).operations())
        .hasSize(4770);
  }

  /** The runner checks every schedule. */
  private static Result solve(Request request) {
    return Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());
  }
}
