package ejsp.report;

import static ejsp.report.Drawn.file;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The table that says when each job is finished. */
class JobTimesTest {
  @Test
  void withoutVehiclesAJobIsFinishedWithItsLastOperation() {
    assertThat(file(SawAndMill.both(0).selecting("2").data(), Export.JOBS_CSV))
        .isEqualTo(
            """
            job,firstStart (min),lastEnd (min),finish (min)
            Shaft,30,120,120
            Cover,0,30,30
            """);
  }

  @Test
  void tripsAndSetupsDoNotStartAJobAndNamesStayText() {
    assertThat(file(Samples.small().selecting("1").data(), Export.JOBS_CSV))
        .isEqualTo(
            """
            job,firstStart,lastEnd,finish
            </script><b>,7,12,12
            '=SUM(A1),18,22,22
            """);
  }

  @Test
  void aJobIsFinishedAtTheSink() {
    assertThat(file(Samples.delivered().data(), Export.JOBS_CSV).lines().skip(1))
        .containsExactly("</script><b>,6,16,22", "'=SUM(A1),19,27,33");
  }
}
