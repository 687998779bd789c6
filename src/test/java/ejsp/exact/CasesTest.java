package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.model.Formulation;
import ejsp.schedule.Objectives;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Both solvers against the fronts that exhaustive search gave for the tiny shops. */
class CasesTest {
  static Stream<Arguments> cases() {
    return Solving.withEach(Cases.all());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesTheLexicographicOptimum(Formulation formulation, String name) {
    Result result = Solving.optimum(formulation, Request.of(Cases.shop(name)));
    Objectives optimum = Cases.front(name).get(0);

    Solving.assertSamePoints(result.points(), List.of(optimum));
    assertThat(result.proof().stages())
        .hasSize(3)
        .allSatisfy(
            stage -> {
              assertThat(stage.status()).isEqualTo(Stage.Status.OPTIMAL);
              assertThat(stage.bound()).isCloseTo(optimum.get(stage.criterion()), within(2e-6));
            });
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheWholeFront(Formulation formulation, String name) {
    Result result = Solving.front(formulation, Request.of(Cases.shop(name)));

    Solving.assertSamePoints(result.points(), Cases.front(name));
    assertThat(result.proof().completeFront()).isTrue();
  }
}
