package ejsp.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Natives;
import ejsp.exact.model.Scope;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelExportTest {
  private static final Path EXAMPLE = Path.of("models/example.json");

  @Test
  void theExampleInModelsIsCurrent() {
    assertThat(Path.of("models/example.lp"))
        .as("run: ./ejsp exact models/example.json --export models/example.lp")
        .hasContent(ModelExport.LP.text(ShopFiles.read(EXAMPLE), Criteria.PAPER));
  }

  /** Six digits would miss the optimum of milliseconds, and of fractions in its last places. */
  @ParameterizedTest
  @CsvSource({
    "fractions, ENERGY",
    "fractions, MAKESPAN",
    "flexible-with-release, ENERGY",
    "flexible-with-release, MAKESPAN",
    "milliseconds, MAKESPAN",
    "zero-durations, IDLE_TIME"
  })
  void anotherReaderSolvesTheMpsFileToTheOptimum(String name, Objective objective) {
    Natives.load();
    ModelBuilder model = new ModelBuilder();
    assertThat(
            model.importFromMpsString(ModelExport.MPS.text(Cases.shop(name), List.of(objective))))
        .isTrue();
    ModelSolver solver = new ModelSolver("scip");
    solver.setSolverSpecificParameters("misc/catchctrlc = FALSE");

    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue())
        .isCloseTo(
            Cases.front(name).stream()
                .mapToDouble(point -> point.get(objective))
                .min()
                .orElseThrow(),
            within(2e-6));
  }

  /** A reader would merge two variables of one name without a word. */
  @Test
  void namesAreDistinctWhereOperationsHaveAChoice() {
    for (int seed = 0; seed < 10; seed++) {
      Shop shop = RandomShops.flexible(seed, new RandomShops.Size(3, 3, 3, 2, 2));
      Scope scope = new Scope(new Routes(new CompiledShop(shop)), Criteria.PAPER);
      Budget budget = new Budget(Control.unlimited(), Request.UNLIMITED, 1, 0);
      MPModelProto model =
          new ShopProgram(scope, scope.longestMakespan(), budget)
              .minimising(Criteria.PAPER)
              .build();

      assertThat(model.getVariableList())
          .extracting(MPVariableProto::getName)
          .doesNotHaveDuplicates();
      assertThat(model.getConstraintList())
          .extracting(MPConstraintProto::getName)
          .doesNotHaveDuplicates();
    }
  }

  @Test
  void usersNamesStayInsideComments() {
    Job job = new Job("x >= 1 é", 0, List.of(new Operation(Map.of("End", 3.0))));
    Shop shop =
        new Shop("a\nMaximize", List.of(job), List.of(Machine.plain("End")), List.of(), null);

    List<String> lines = ModelExport.LP.text(shop, Criteria.PAPER).lines().toList();

    assertThat(lines)
        .contains("\\ job 1 is \"x >= 1 \\u00E9\"", "\\ M1 is \"End\"")
        .containsOnlyOnce("End");
    assertThat(lines)
        .filteredOn(line -> line.contains("Maximize"))
        .singleElement()
        .asString()
        .startsWith("\\ ");
  }
}
