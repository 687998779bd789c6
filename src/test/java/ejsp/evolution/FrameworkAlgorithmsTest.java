package ejsp.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.Problem;

/** MOEA Framework's own algorithms, with nothing set, on our two problems. */
class FrameworkAlgorithmsTest {
  private static final Shop SHOP = Cases.shop("flexible-with-release");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NSGAII",
        "NSGAIII",
        "eNSGAII",
        "eMOEA",
        "SPEA2",
        "PESA2",
        "PAES",
        "IBEA",
        "SMS-EMOA",
        "MOEAD",
        "RVEA",
        "DBEA",
        "AGE-MOEA-II",
        "VEGA",
        "GA",
        "Random"
      })
  void runsOnChromosomes(String name) {
    ShopProblem problem = new ShopProblem(SHOP, Objective.ALL);
    assertFindsValidSchedules(name, problem, problem::schedule);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GDE3", "SMPSO", "OMOPSO", "CMA-ES", "MSOPS", "DE", "ES", "NSGAII"})
  void runsOnRealVariables(String name) {
    RealShopProblem problem = new RealShopProblem(SHOP, Objective.ALL);
    assertFindsValidSchedules(name, problem, problem::schedule);
  }

  private static void assertFindsValidSchedules(
      String name, Problem problem, Function<Solution, Schedule> decoding) {
    PRNG.setSeed(1);
    Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, problem);
    algorithm.run(300);

    assertThat(algorithm.getResult())
        .isNotEmpty()
        .allSatisfy(
            solution -> {
              Verdict verdict = Checker.check(SHOP, decoding.apply(solution));
              assertThat(verdict.violations()).isEmpty();
              assertThat(verdict.objectives().energy())
                  .isCloseTo(solution.getObjectiveValue(2), within(1e-6));
            });
  }
}
