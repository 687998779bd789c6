package ejsp.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Recipe;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

class SeedingTest {
  @Test
  void scheduleOfAChromosomeHasOneAgain() {
    for (int seed = 0; seed < 300; seed++) {
      PRNG.setSeed(seed);
      ShopProblem problem =
          new ShopProblem(RandomShops.any(seed, RandomShops.Size.MEDIUM), Objective.ALL);
      Solution solution = problem.newSolution();
      Chromosome.of(solution).randomize();
      Schedule schedule = problem.schedule(solution);
      Schedule again = problem.schedule(problem.encode(schedule).orElseThrow());
      assertThat(again.operations()).containsExactlyInAnyOrderElementsOf(schedule.operations());
      assertThat(again.transports()).containsExactlyInAnyOrderElementsOf(schedule.transports());
    }
  }

  @Test
  void seedWithoutAChromosomeStaysInTheFront() {
    CompiledShop shop = new CompiledShop(Cases.shop("overtaking"));
    Decoder decoder = new Decoder(shop);
    Plan optimal =
        IntStream.range(0, 1_000_000)
            .mapToObj(seed -> RandomShops.plan(shop, seed))
            .filter(plan -> decoder.evaluate(plan).makespan() == 50)
            .findFirst()
            .orElseThrow();
    Schedule seed = decoder.decode(optimal);
    Request request = Request.of(shop.shop).withEvaluations(20_000);

    assertThat(new ShopProblem(shop.shop, Objective.ALL).encode(seed)).isEmpty();
    assertThat(EmoeaTest.solve(request).points().get(0).makespan()).isEqualTo(51);
    assertThat(EmoeaTest.solve(request.withStarts(List.of(seed))).points())
        .contains(seed.objectives());
  }

  @Test
  void everySeedIsCoveredByASmallFront() {
    for (int seed = 0; seed < 40; seed++) {
      CompiledShop shop = new CompiledShop(Recipe.generate(4, 3, 2, seed));
      List<Schedule> seeds =
          IntStream.range(0, 4)
              .mapToObj(index -> new Decoder(shop).decode(RandomShops.plan(shop, index)))
              .toList();
      List<Objectives> front =
          EmoeaTest.solve(
                  Request.of(shop.shop).withEvaluations(1000).withMaxSolutions(7).withStarts(seeds))
              .points();
      assertThat(seeds)
          .allMatch(start -> front.stream().anyMatch(point -> point.covers(start.objectives())));
    }
  }
}
