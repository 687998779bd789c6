package ejsp.hybrid;

import static ejsp.schedule.Criteria.COST;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.Ejsp;
import ejsp.Solvers;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Solver;
import ejsp.testing.Cases;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The searches with batteries, tariffs and deadlines. Each result has passed the checker, and each
 * search has held its prices against the decoder.
 */
class EnergySearchTest {
  private static final int SHOPS = Integer.getInteger("ejsp.shops", 60);

  static Stream<String> cases() {
    return Stream.concat(Cases.BATTERIES.stream(), Cases.TARIFFS.keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void matchesOrDominatesEachPointOfAnExhaustiveSearch(String name) {
    List<Criterion> criteria = Cases.criteria(name);
    Request request =
        Request.of(Cases.shop(name))
            .withCriteria(criteria)
            .withDeadline(Cases.TARIFFS.getOrDefault(name, Double.POSITIVE_INFINITY))
            .withEvaluations(400_000);
    List<Objectives> found = solve(HybridSolver.withoutProofs(), request).points();
    assertThat(Cases.missed(name, found)).isEmpty();
  }

  @Test
  void everySearchTakesAnyMixOfRulesAndObjectives() {
    List<Solver> solvers =
        List.of(
            HybridSolver.withoutProofs(),
            HybridSolver.general(),
            Solvers.named("emoea"),
            Solvers.named("nsga2"),
            Solvers.named("spea2"),
            Solvers.named("moead"));
    int solved = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      Shop shop = RandomEnergy.any(seed);
      List<Criterion> criteria = new ArrayList<>(Criteria.of(shop));
      Collections.shuffle(criteria, new Random(seed));
      Request request =
          Request.of(shop).withCriteria(criteria.subList(0, 1 + seed % 3)).withSeed(seed);
      solved +=
          solve(solvers.get(0), request.withEvaluations(30_000)).solutions().isEmpty() ? 0 : 1;
      solved +=
          solve(solvers.get(1 + seed % 5), request.withEvaluations(1500)).solutions().isEmpty()
              ? 0
              : 1;
    }
    assertThat(solved).isEqualTo(2 * SHOPS);
  }

  @Test
  void tightBatteriesGiveAScheduleOrTheCause() {
    int solved = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      try {
        Shop shop =
            RandomEnergy.withBatteries(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed, 0.9);
        shop = seed % 2 == 0 ? shop : RandomEnergy.withTariff(shop, seed);
        solved +=
            solve(HybridSolver.withoutProofs(), Request.of(shop).withEvaluations(30_000))
                        .solutions()
                        .size()
                    > 0
                ? 1
                : 0;
      } catch (NoScheduleException | InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining("battery");
      }
    }
    assertThat(solved).isGreaterThan(SHOPS / 2);
  }

  @Test
  void aBatteryThatNeverRunsLowChangesNoFront() {
    Shop shop = Ejsp.generateShop(4, 4, 2, 1);
    Request plain = Request.of(shop).withEvaluations(50_000);
    Request charged = Request.of(RandomEnergy.withBatteries(shop, 1, 1000)).withEvaluations(50_000);
    for (Solver solver : List.of(HybridSolver.withoutProofs(), Solvers.named("emoea"))) {
      assertThat(solve(solver, charged).solutions()).isEqualTo(solve(solver, plain).solutions());
    }
  }

  /** The case's whole front says what is best within each deadline. */
  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "emoea", "nsga2", "spea2", "moead"})
  void aDeadlineHoldsEvenIfMakespanIsNoObjective(String algorithm) {
    Request request =
        Request.of(Cases.shop("plant/battery"))
            .withCriteria(List.of(ENERGY))
            .withEvaluations(20_000);
    Objectives best = solve(Solvers.named(algorithm), request.withDeadline(125)).points().get(0);
    assertThat(best.makespan()).isLessThanOrEqualTo(125);
    assertThat(best.energy()).isBetween(448.75, algorithm.equals("hybrid") ? 448.75 : 520);
    assertThatThrownBy(() -> solve(Solvers.named(algorithm), request.withDeadline(105)))
        .isInstanceOf(NoScheduleException.class)
        .hasMessageContaining("ends by the deadline, 105");
  }

  /** The deadline is a little later than the best of 100 random plans ends. */
  @Test
  void everyKindOfSearchKeepsADeadline() {
    for (int seed = 0; seed < SHOPS; seed++) {
      Shop plain = RandomShops.any(seed, RandomShops.Size.MEDIUM);
      Shop shop = seed % 3 == 0 ? RandomEnergy.anyMix(plain, seed) : plain;
      Request request = Request.of(shop).withSeed(seed).withEvaluations(20_000);
      double deadline =
          1.05
              * solve(Solvers.named("emoea"), request.withEvaluations(100))
                  .points()
                  .get(0)
                  .makespan();
      Request limited =
          request
              .withDeadline(deadline)
              .withCriteria(seed % 2 == 0 ? List.of(ENERGY) : request.criteria());
      assertThat(solve(HybridSolver.withoutProofs(), limited).points())
          .isNotEmpty()
          .allMatch(each -> each.makespan() <= deadline + 1e-6);
    }
  }

  @Test
  void aDeadlineBelowTheBoundIsRefusedAtOnce() {
    Request request = Request.of(Cases.shop("plant/tariff")).withCriteria(List.of(COST, MAKESPAN));
    assertThatThrownBy(() -> solve(Solvers.hybrid(), request.withDeadline(3).withEvaluations(1)))
        .isInstanceOf(NoScheduleException.class)
        .hasMessageContaining(
            "has no schedule that ends by the deadline, 3, since none can end before");
  }

  private static Result solve(Solver solver, Request request) {
    return Ejsp.solve(solver, request, Control.unlimited());
  }
}
