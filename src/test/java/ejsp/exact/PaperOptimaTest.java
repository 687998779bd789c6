package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.io.ShopFiles;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.PublicData;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Optima of He et al.'s shops that models written apart from ours have proven. */
class PaperOptimaTest {
  @ParameterizedTest
  @CsvSource({"1, 377, 372, 9360.08", "3, 293, 176.43, 10115.32"})
  void cpSatProvesAllThreeStages(int instance, double makespan, double idleTime, double energy) {
    Result result =
        Solving.optimum(new CpSat(), Request.of(ShopFiles.read(PublicData.he(instance))));
    Objectives found = result.points().get(0);

    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
    assertThat(new double[] {found.makespan(), found.idleTime(), found.energy()})
        .containsExactly(new double[] {makespan, idleTime, energy}, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"1, 377", "3, 293", "10, 293"})
  void theMilpProvesTheMakespan(int instance, double makespan) {
    Request request =
        Request.of(ShopFiles.read(PublicData.he(instance)))
            .withCriteria(List.of(Objective.MAKESPAN));
    Stage stage = Solving.optimum(new Milp(), request).proof().stages().get(0);

    assertThat(stage.status()).isEqualTo(Stage.Status.OPTIMAL);
    assertThat(stage.value()).isEqualTo(makespan);
  }
}
