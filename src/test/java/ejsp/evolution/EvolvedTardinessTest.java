package ejsp.evolution;

import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.IDLE_TIME;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.Solvers;
import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.front.Hypervolume;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

/** EMOEA and its rivals on shops with due times, in one to four criteria. */
class EvolvedTardinessTest {
  private static final Shop SHOP = Cases.shop(Cases.DUE_DATES);
  private static final List<Objectives> FRONT = Cases.front(Cases.DUE_DATES);
  private static final List<Criterion> THREE = List.of(TARDINESS, MAKESPAN, ENERGY);
  private static final List<Criterion> FOUR = List.of(TARDINESS, MAKESPAN, IDLE_TIME, ENERGY);

  static List<String> algorithms() {
    return List.of("emoea", "nsga2", "spea2", "moead");
  }

  /** A fourth criterion only adds points, so both runs should come near the front in three. */
  @ParameterizedTest
  @MethodSource("algorithms")
  void comesNearTheKnownFrontAndNeverBeatsIt(String algorithm) {
    Hypervolume volume = new Hypervolume(FRONT, THREE);
    for (List<Criterion> criteria : List.of(THREE, FOUR)) {
      Request request = Request.of(SHOP).withCriteria(criteria).withEvaluations(15_000);
      List<Objectives> found =
          solve(algorithm, request).stream().map(each -> each.objectives().only(THREE)).toList();
      assertThat(found).allMatch(point -> FRONT.stream().anyMatch(best -> best.covers(point)));
      assertThat(volume.of(found)).as("%s", criteria).isGreaterThan(0.9 * volume.of(FRONT));
    }
  }

  /** With one criterion a population soon becomes alike, so a single run may miss the optimum. */
  @ParameterizedTest
  @MethodSource("algorithms")
  void oneOfTenRunsFindsTheLeastTardiness(String algorithm) {
    Request request = Request.of(SHOP).withCriteria(List.of(TARDINESS)).withEvaluations(3000);
    DoubleStream found =
        IntStream.rangeClosed(1, 10)
            .mapToObj(seed -> solve(algorithm, request.withSeed(seed)).get(0))
            .mapToDouble(schedule -> schedule.objectives().get(TARDINESS));
    assertThat(found.min()).hasValue(FRONT.get(0).get(TARDINESS));
  }

  @ParameterizedTest
  @MethodSource("algorithms")
  void statesTheCheckersTardinessOnRandomShops(String algorithm) {
    for (int seed = 0; seed < 24; seed++) {
      Shop shop = RandomShops.withDueDates(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      Request request =
          Request.of(shop).withCriteria(FOUR.subList(0, 1 + seed % 4)).withEvaluations(250);
      List<Schedule> schedules = solve(algorithm, request.withMaxSolutions(5));
      assertThat(schedules).hasSizeBetween(1, 5);
      for (Schedule schedule : schedules) {
        Verdict verdict = Checker.check(shop, schedule);
        assertThat(verdict.violations()).isEmpty();
        assertThat(schedule.objectives().get(TARDINESS))
            .isCloseTo(verdict.objectives().get(TARDINESS), within(1e-9));
      }
    }
  }

  @Test
  void aFrameworkSolutionHasItsValuesInTheGivenOrder() {
    RealShopProblem problem = RealShopProblem.of(SHOP, List.of(ENERGY, TARDINESS));
    Solution solution = problem.newSolution();
    problem.evaluate(solution);
    Objectives checked = Checker.check(SHOP, problem.schedule(solution)).objectives();
    assertThat(solution.getObjectiveValues())
        .containsExactly(new double[] {checked.energy(), checked.get(TARDINESS)}, within(1e-9));
  }

  /** Six sixths can be dealt to four objectives in 9 choose 3 = 84 ways. */
  @Test
  void ninetyOneWeightsForFourCriteriaHoldTheLatticeOfSixths() {
    PRNG.setSeed(1);
    List<List<Long>> weights =
        IntStream.range(0, 91)
            .mapToObj(new Weights(4, 91)::of)
            .map(each -> Arrays.stream(each).mapToObj(part -> Math.round(6e6 * part)).toList())
            .toList();
    assertThat(weights)
        .doesNotHaveDuplicates()
        .allMatch(each -> Math.abs(each.stream().mapToLong(part -> part).sum() - 6_000_000) <= 2)
        .filteredOn(each -> each.stream().allMatch(part -> part % 1_000_000 == 0))
        .hasSize(84);
  }

  /** Calls the solver itself, since the runner would fill in a tardiness that is missing. */
  private static List<Schedule> solve(String algorithm, Request request) {
    return Solvers.named(algorithm).solve(request, Control.unlimited()).schedules();
  }
}
