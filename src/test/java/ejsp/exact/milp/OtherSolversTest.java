package ejsp.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.Exhaustive;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import ejsp.testing.HugeTimes;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** CBC and GLPK read both formats of the export, and find the optima of exhaustive search. */
class OtherSolversTest {
  @TempDir Path folder;

  static Stream<Arguments> readers() {
    return Stream.of(OtherSolver.values())
        .flatMap(solver -> Stream.of(ModelExport.values()).map(to -> Arguments.of(solver, to)));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void solvesEachObjective(OtherSolver solver, ModelExport format) throws Exception {
    for (String name : List.of("fractions", "flexible-with-release", "zero-durations")) {
      for (Criterion objective : Criteria.PAPER) {
        assertThat(solver.optimum(export(Cases.shop(name), objective, format)))
            .as("%s of %s", objective, name)
            .isCloseTo(least(Cases.front(name), objective), within(1e-5));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("readers")
  void solvesTardiness(OtherSolver solver, ModelExport format) throws Exception {
    for (Shop plain : Exhaustive.tinyShops(6).toList()) {
      Shop shop = RandomShops.withDueDates(plain, 1);
      assertThat(solver.optimum(export(shop, Criteria.TARDINESS, format)))
          .as(shop.name())
          .isCloseTo(least(Exhaustive.front(shop), Criteria.TARDINESS), within(1e-5));
    }
  }

  /** Each takes seconds, and no format depends on a rule. So the readers share the rules. */
  @ParameterizedTest
  @CsvSource({
    "CBC, LP, families-and-quantities",
    "CBC, MPS, handling-times",
    "GLPSOL, LP, lags",
    "GLPSOL, MPS, setup-ahead"
  })
  void solvesTheLinearRulesOfAPlant(OtherSolver solver, ModelExport format, String rule)
      throws Exception {
    assertThat(solver.optimum(export(Cases.shop("plant/" + rule), Objective.MAKESPAN, format)))
        .isCloseTo(least(Cases.front("plant/" + rule), Objective.MAKESPAN), within(1e-5));
  }

  /** As a big M, 1e15 would let any solver's tolerance switch every constraint off. */
  @ParameterizedTest
  @MethodSource("readers")
  void solvesAShopWithSetupsThatStandForNever(OtherSolver solver, ModelExport format)
      throws Exception {
    Shop shop = HugeTimes.neverSetups(1e15);
    Path model = export(shop, Objective.MAKESPAN, format);

    assertThat(solver.optimum(model))
        .isCloseTo(least(Exhaustive.front(shop), Objective.MAKESPAN), within(1e-5));
    assertThat(model).content().contains("Huge times are shortened");
  }

  private Path export(Shop shop, Criterion objective, ModelExport format) throws IOException {
    Path own = Files.createTempDirectory(folder, "model");
    String name = format == ModelExport.LP ? "model.lp" : "model.mps";
    return Files.writeString(own.resolve(name), format.text(shop, List.of(objective)));
  }

  private static double least(List<Objectives> front, Criterion objective) {
    return front.stream().mapToDouble(point -> point.get(objective)).min().orElseThrow();
  }
}
