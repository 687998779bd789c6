package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Formulation;
import ejsp.schedule.Schedule;
import ejsp.shop.Recipe;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the solvers say when they cannot finish. */
class BudgetTest {
  private static final Request HARD = Request.of(Recipe.generate(5, 4, 2, 1));

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aRunOutOfWorkClaimsNothingAndRepeatsWhateverTheThreads(Formulation formulation) {
    Solver solver = ExactSolver.lexicographic(formulation, Solving.BLIND);
    Request request = HARD.withEvaluations(12_000);
    Result one = Runner.run(solver, request.withThreads(1), Control.unlimited());
    Result four = Runner.run(solver, request.withThreads(4), Control.unlimited());

    assertThat(one.proof().stages()).extracting(Stage::status).containsOnly(Stage.Status.FEASIBLE);
    assertThat(one.proof().stages())
        .allMatch(stage -> stage.value() == one.points().get(0).get(stage.criterion()));
    assertThat(four.solutions()).isEqualTo(one.solutions());
    assertThat(four.proof().bounds()).isEqualTo(one.proof().bounds());
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aFrontOutOfWorkIsPartial(Formulation formulation) {
    Result result =
        Solving.front(formulation, Request.of(Cases.shop("trade-off")).withEvaluations(5000));

    assertThat(result.proof().completeFront()).isFalse();
    assertThat(result.solutions()).isNotEmpty();
  }

  /** Without the interrupt this search would run for hours. */
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void cancellingEndsASearchWithItsBestSchedule(Formulation formulation) {
    Control control = Control.unlimited();
    Control watched =
        control.reportingTo(
            progress ->
                CompletableFuture.delayedExecutor(700, TimeUnit.MILLISECONDS)
                    .execute(control::cancel));

    Result result =
        Runner.run(
            ExactSolver.lexicographic(formulation, Solving.BLIND),
            Request.of(Recipe.generate(8, 6, 1, 1)),
            watched);

    assertThat(result.solutions()).hasSize(1);
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.FEASIBLE);
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aGivenStartIsNeverLost(Formulation formulation) {
    Request request = Request.of(Cases.shop("overtaking"));
    List<Schedule> optimum = Solving.optimum(new CpSat(), request).solutions();

    Result result = Solving.optimum(formulation, request.withStarts(optimum).withEvaluations(1));

    Solving.assertSamePoints(result.points(), Cases.front("overtaking").subList(0, 1));
  }
}
