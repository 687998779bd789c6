package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objectives;
import ejsp.solver.Control;
import ejsp.solver.Outcome;
import ejsp.solver.Proof;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.Arguments;

/** Runs the exact solvers for tests. */
public final class Solving {
  /** One random plan, so that the models and not the start find the optimum. */
  public static final Solver BLIND =
      new Solver() {
        @Override
        public String name() {
          return "blind";
        }

        @Override
        public Map<String, Object> parameters() {
          return Map.of();
        }

        @Override
        public Outcome solve(Request request, Control control) {
          CompiledShop shop = new CompiledShop(request.shop());
          Plan plan = RandomShops.plan(shop, request.seed());
          return new Outcome(List.of(new Decoder(shop).decode(plan)), 1, Proof.NONE);
        }
      };

  private Solving() {}

  public static Stream<Formulation> formulations() {
    return Stream.of(new CpSat(), new Milp());
  }

  /** Each formulation by name with each of the given values. */
  static Stream<Arguments> withEach(List<?> values) {
    return formulations()
        .flatMap(
            model ->
                values.stream().map(value -> Arguments.of(Named.of(model.name(), model), value)));
  }

  static Result optimum(Formulation formulation, Request request) {
    return Runner.run(
        ExactSolver.lexicographic(formulation, BLIND), request.withThreads(1), Control.unlimited());
  }

  static Result front(Formulation formulation, Request request) {
    return Runner.run(
        ExactSolver.pareto(formulation, BLIND), request.withThreads(1), Control.unlimited());
  }

  static void assertSamePoints(List<Objectives> found, List<Objectives> expected) {
    assertThat(found).hasSameSizeAs(expected);
    assertThat(expected)
        .allMatch(
            point -> found.stream().anyMatch(other -> Cases.agree(point, other)), "in " + found);
  }
}
