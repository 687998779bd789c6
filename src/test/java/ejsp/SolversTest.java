package ejsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.InvalidInputException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolversTest {
  @ParameterizedTest
  @CsvSource({"spea2, 60, 0.8, 0.3, 20", "NSGA2, 50, 0.9, 0.2, 10", "moead, 91, 0.7, 0.3, 20"})
  void rivalsHaveTheParametersOfTable5(
      String name, int size, double crossover, double mutation, double index) {
    assertThat(Solvers.named(name, Map.of()).parameters())
        .isEqualTo(
            Map.of(
                "populationSize",
                size,
                "crossoverRate",
                crossover,
                "mutationRate",
                mutation,
                "oblRate",
                0.2,
                "crossoverIndex",
                20.0,
                "mutationIndex",
                index));
  }

  @Test
  void parametersFollowTheNameInEitherSpelling() {
    assertThat(
            Solvers.named("nsga2:obl-rate=0:mutationIndex=5", Map.of("populationSize", 8.0))
                .parameters())
        .containsEntry("oblRate", 0.0)
        .containsEntry("mutationIndex", 5.0)
        .containsEntry("populationSize", 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nsga3 | is not an algorithm
          hybrid:oblRate=0 | hybrid has no parameter
          emoea:mutationIndex=3 | emoea has no parameter 'mutationIndex'
          emoea:oblRate | oblRate needs a number
          emoea:oblRate=0:obl-rate=1 | oblRate is set twice
          spea2:populationSize=7.5 | give a whole number
          spea2:crossoverIndex=0 | the crossover index is 0
          moead:populationSize=14 | needs at least 15
          """)
  void refusesWhatItCannotRun(String text, String complaint) {
    assertThatThrownBy(() -> Solvers.named(text, Map.of()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(complaint);
  }
}
