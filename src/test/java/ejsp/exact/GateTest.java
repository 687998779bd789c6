package ejsp.exact;

import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.bounds.Routes;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Answer;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Gate;
import ejsp.exact.model.Query;
import ejsp.exact.model.Replay;
import ejsp.plan.CompiledShop;
import ejsp.plan.Method;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.shop.InvalidInputException;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import ejsp.testing.Cases;
import ejsp.validation.Validator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The real models know every rule and criterion, so a mock borrows the row of another method. */
class GateTest {
  private static final Request DATED =
      Request.of(Cases.shop(Cases.DUE_DATES)).withEvaluations(1000);

  /** It knows no vehicles. */
  private static final Formulation WITHOUT_A_RULE = new Ignorant(Method.TABU_SEARCH);

  /** It knows makespan alone. */
  private static final Formulation WITHOUT_A_CRITERION = new Ignorant(Method.MAKESPAN_BOUND);

  /** A formulation that fails the test if any shop reaches its model. */
  private record Ignorant(Method method) implements Formulation {
    @Override
    public String name() {
      return "ignorant";
    }

    @Override
    public long largestSize() {
      return 1_000_000;
    }

    @Override
    public Answer minimise(Routes routes, Query query, Budget budget) {
      throw new AssertionError("a query has reached the model");
    }

    @Override
    public double step(Routes routes, Criterion objective) {
      throw new AssertionError("a sweep has reached the model");
    }

    @Override
    public Replay replay(Routes routes, Plan plan, Budget budget) {
      throw new AssertionError("a plan has reached the model");
    }
  }

  @Test
  void theExactSolverNamesWhatItsModelDoesNotKnow() {
    assertThatThrownBy(() -> Solving.optimum(WITHOUT_A_RULE, DATED))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot take vehicles");
    assertThatThrownBy(() -> Solving.front(WITHOUT_A_CRITERION, DATED))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot take tardiness or energy");
  }

  @Test
  void seedingFallsBackOnItsHeuristic() {
    List<String> notes = new ArrayList<>();
    Solver seeded = new ExactSeeding(WITHOUT_A_RULE, Solving.BLIND, Solving.BLIND, 1, notes::add);

    assertThat(Runner.run(seeded, DATED, Control.unlimited()).solutions()).hasSize(1);
    assertThat(notes)
        .singleElement()
        .asString()
        .endsWith("cannot take vehicles or tardiness or energy; the seeds come from blind alone");
  }

  @Test
  void validationLeavesOutThatModel() {
    Validator validator = new Validator(List.of(WITHOUT_A_RULE, new CpSat()), Solving.BLIND);

    assertThat(validator.validate(DATED, Control.unlimited()).gaps())
        .contains("the ignorant model cannot take vehicles or tardiness or energy");
  }

  @Test
  void validationRefusesAShopThatNoModelKnows() {
    Validator validator = new Validator(List.of(WITHOUT_A_RULE), Solving.BLIND);

    assertThatThrownBy(() -> validator.validate(DATED, Control.unlimited()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot take vehicles");
  }

  @Test
  void aCriterionThatTheShopMerelyHasIsNoObstacle() {
    CompiledShop shop = Gate.require(WITHOUT_A_CRITERION, DATED.shop(), List.of(MAKESPAN));

    assertThat(shop.criteria).contains(TARDINESS);
    assertThat(Gate.knownCriteria(WITHOUT_A_CRITERION, shop)).containsExactly(MAKESPAN);
  }
}
