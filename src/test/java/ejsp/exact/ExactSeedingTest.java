package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.evolution.EmoeaParameters;
import ejsp.evolution.EmoeaSolver;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Recipe;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import ejsp.testing.Cases;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactSeedingTest {
  private final List<String> notes = new ArrayList<>();
  private final Solver seeded =
      new ExactSeeding(new EmoeaSolver(EmoeaParameters.PAPER), Solving.BLIND, 10, notes::add);

  /**
   * EMOEA cannot reach the first point of overtaking by itself: that schedule has no chromosome.
   */
  @ParameterizedTest
  @ValueSource(strings = {"overtaking", "fractions", "flexible-with-release"})
  void theFrontHoldsTheOptimumOfEachObjective(String name) {
    Result result =
        Runner.run(
            seeded, Request.of(Cases.shop(name)).withEvaluations(500_000), Control.unlimited());

    for (Criterion objective : Criteria.PAPER) {
      double optimum =
          Cases.front(name).stream().mapToDouble(point -> point.get(objective)).min().orElseThrow();
      assertThat(result.points())
          .anyMatch(point -> Math.abs(point.get(objective) - optimum) < 2e-6);
      assertThat(result.proof().bounds().get(objective)).isCloseTo(optimum, within(2e-6));
    }
    assertThat(result.run().evaluations()).isLessThanOrEqualTo(500_000);
    assertThat(notes).isEmpty();
  }

  @Test
  void aShopTooLargeForTheModelGetsHeuristicSeeds() {
    Result result =
        Runner.run(
            seeded,
            Request.of(Recipe.generate(80, 15, 10, 1)).withEvaluations(100),
            Control.unlimited());

    assertThat(result.solutions()).isNotEmpty();
    assertThat(notes)
        .containsExactly("the shop is too large for CP-SAT; the seeds come from blind alone");
  }
}
