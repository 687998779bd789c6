package ejsp.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.Solvers;
import ejsp.check.Checker;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Runner;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.NSGAIII;
import org.moeaframework.algorithm.pso.SMPSO;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

/** The algorithms on plants in which some plans have no schedule. */
class EvolvedPlantsTest {
  private static final List<Shop> SHOPS =
      IntStream.range(0, 600)
          .mapToObj(
              seed ->
                  RandomPlants.withShortShifts(
                      RandomShops.any(seed, RandomShops.Size.MEDIUM), seed))
          .flatMap(Optional::stream)
          .filter(EvolvedPlantsTest::hasPlansOfBothKinds)
          .limit(3)
          .toList();

  @ParameterizedTest
  @ValueSource(strings = {"emoea", "nsga2", "spea2", "moead"})
  void findsSchedulesAndReportsNoOtherValues(String algorithm) {
    assertThat(SHOPS).hasSize(3);
    for (Shop shop : SHOPS) {
      List<Objectives> seen = new ArrayList<>();
      Control control = Control.unlimited().reportingTo(progress -> seen.add(progress.best()));
      seen.addAll(
          Runner.run(Solvers.named(algorithm), Request.of(shop).withEvaluations(600), control)
              .points());
      assertThat(seen).isNotEmpty().allMatch(point -> point.makespan() < 1e4);
    }
  }

  @Test
  void frameworksOwnAlgorithmsEndWithValidSchedules() {
    PRNG.setSeed(1);
    for (Shop shop : SHOPS) {
      ShopProblem genes = ShopProblem.of(shop, Criteria.defaultsFor(shop));
      RealShopProblem keys = RealShopProblem.of(shop, Criteria.defaultsFor(shop));
      Stream<Schedule> schedules =
          Stream.concat(
              front(new NSGAIII(genes)).map(genes::schedule),
              front(new SMPSO(keys)).map(keys::schedule));
      assertThat(schedules).isNotEmpty().allMatch(each -> Checker.check(shop, each).isValid());
    }
  }

  private static Stream<Solution> front(Algorithm algorithm) {
    algorithm.run(400);
    return algorithm.getResult().asList().stream();
  }

  private static boolean hasPlansOfBothKinds(Shop shop) {
    CompiledShop compiled = new CompiledShop(shop);
    Decoder decoder = new Decoder(compiled);
    return IntStream.range(0, 20)
            .mapToObj(seed -> decoder.evaluate(RandomShops.plan(compiled, seed)).exist())
            .distinct()
            .count()
        == 2;
  }
}
