package ejsp.command;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.hybrid.HybridSolver;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import org.junit.jupiter.api.Test;

class RunWarningsTest {
  private static final Shop SHOP = Recipe.generate(4, 3, 2, 1);

  @Test
  void fewEvaluationsAreAWarningOnlyIfTimeRanOut() {
    assertThat(RunWarnings.of(SHOP, after(1), true))
        .singleElement()
        .asString()
        .contains("only 1 evaluation,");
    assertThat(RunWarnings.of(SHOP, after(1), false)).isEmpty();
    assertThat(RunWarnings.of(SHOP, after(20_000), true)).isEmpty();
  }

  private static Result after(long evaluations) {
    Request request = Request.of(SHOP).withEvaluations(evaluations);
    return Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());
  }
}
