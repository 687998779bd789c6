package ejsp.hybrid;

import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.bounds.MakespanBounds;
import ejsp.exact.Exhaustive;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.Cases;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvingTest {
  @ParameterizedTest
  @CsvSource({"EX44, 121", "EX94, 120"})
  void provesPublishedOptima(String name, double optimum) {
    Shop shop = ShopFiles.read(PublicData.path("bilge-ulusoy/" + name + ".dat"));

    Result result =
        solve(Request.of(shop).withCriteria(List.of(MAKESPAN)).withEvaluations(200_000_000));

    assertThat(result.proof().lowerBounds()).containsEntry(MAKESPAN, optimum);
    assertThat(result.points().get(0).makespan()).isEqualTo(optimum);
  }

  @Test
  void provesAnyOneCriterionOfATinyShopAndStops() {
    Shop shop = RandomShops.withDueDates(Recipe.generate(2, 1, 1, 3), 1);
    for (Criterion criterion : new CompiledShop(shop).criteria) {
      double optimum =
          Exhaustive.front(shop).stream()
              .mapToDouble(point -> point.get(criterion))
              .min()
              .orElseThrow();

      Result result =
          solve(Request.of(shop).withCriteria(List.of(criterion)).withEvaluations(1_000_000_000));

      assertThat(result.proof().lowerBounds().get(criterion))
          .as("%s", criterion)
          .isCloseTo(optimum, within(1e-6));
      assertThat(result.run().evaluations()).isLessThan(20_000_000);
    }
  }

  /**
   * Only a time limit lets the search go on beside CP-SAT. The proof ends the run long before it.
   */
  @Test
  void aProofBesideTheSearchEndsTheRun() {
    Request request =
        Request.of(Cases.shop("overtaking")).withCriteria(List.of(MAKESPAN)).withThreads(2);

    Result result = Runner.run(new HybridSolver(), request, Control.unlimited().limitedTo(120));

    assertThat(result.proof().lowerBounds()).containsEntry(MAKESPAN, 50.0);
    assertThat(result.points().get(0).makespan()).isEqualTo(50);
  }

  @Test
  void aFrontGetsABoundThatSearchesAndRepeatsWhateverTheThreads() {
    Shop shop = Recipe.generate(6, 6, 1, 1);
    Request request =
        Request.of(shop).withCriteria(List.of(MAKESPAN, ENERGY)).withEvaluations(2_000_000);

    Result result = solve(request.withThreads(1));

    assertThat(result.proof().arguments()).containsEntry(MAKESPAN, "tour of the vehicle");
    assertThat(result.proof().lowerBounds().get(MAKESPAN))
        .isGreaterThan(1.05 * MakespanBounds.quick(new CompiledShop(shop)));
    assertThat(solve(request.withThreads(2)).proof()).isEqualTo(result.proof());
  }

  private static Result solve(Request request) {
    return Runner.run(new HybridSolver(), request, Control.unlimited());
  }
}
