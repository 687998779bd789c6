package ejsp.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Machine;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;

class RivalsTest {
  private static final Shop SHOP = Recipe.generate(6, 6, 3, 1);
  private static final Request REQUEST = Request.of(SHOP).withEvaluations(1500);

  @ParameterizedTest
  @EnumSource
  void repeatsAndSpendsExactlyItsBudget(Rival rival) {
    Result result = solve(rival, REQUEST);
    assertThat(result.run().evaluations()).isEqualTo(1500);
    assertThat(solve(rival, REQUEST).solutions()).isEqualTo(result.solutions());
    assertThat(solve(rival, REQUEST.withSeed(2)).solutions()).isNotEqualTo(result.solutions());
  }

  @ParameterizedTest
  @EnumSource
  void solvesRandomShopsWithAnyBudgetAndObjectives(Rival rival) {
    for (int seed = 0; seed < 40; seed++) {
      Request request =
          Request.of(RandomShops.any(seed, RandomShops.Size.MEDIUM))
              .withObjectives(Objective.ALL.subList(seed % 3, 3))
              .withEvaluations(1 + 8 * seed)
              .withMaxSolutions(5);
      assertThat(solve(rival, request).solutions()).hasSizeBetween(1, 5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void findsTheWholeFrontOfATinyShop(Rival rival) {
    assertThat(solve(rival, Request.of(Cases.shop("one-operation")).withEvaluations(600)).points())
        .usingElementComparator((a, b) -> Cases.agree(a, b) ? 0 : 1)
        .isEqualTo(Cases.front("one-operation"));
  }

  @ParameterizedTest
  @EnumSource
  void beatsBlindSamplingInEveryObjective(Rival rival) {
    PRNG.setSeed(1);
    KeyProblem blind = new KeyProblem(Request.of(SHOP), () -> false);
    blind.firstPopulation(6000);
    Objectives bestByChance = blind.archive().progress(0).orElseThrow().best();
    List<Objectives> found = solve(rival, REQUEST.withEvaluations(6000)).points();
    for (Objective objective : Objective.ALL) {
      assertThat(found).anyMatch(point -> point.get(objective) < bestByChance.get(objective));
    }
  }

  /** A power of two changes no digit, so a search on normalised objectives takes the same path. */
  @ParameterizedTest
  @EnumSource
  void unitOfEnergyDoesNotSteerTheSearch(Rival rival) {
    Request scaled = Request.of(withPowersTimes(1024)).withEvaluations(1500);
    assertThat(solve(rival, scaled).points().stream().map(Objectives::makespan).toList())
        .isEqualTo(solve(rival, REQUEST).points().stream().map(Objectives::makespan).toList());
  }

  /** With neither crossover nor mutation, only an opposite can be new. */
  @ParameterizedTest
  @EnumSource
  void triesOppositesOnlyIfAsked(Rival rival) {
    List<Objectives> first = solve(rival, withoutBreeding(0), REQUEST.withEvaluations(20)).points();
    assertThat(solve(rival, withoutBreeding(0), REQUEST).points()).isEqualTo(first);
    assertThat(solve(rival, withoutBreeding(0.5), REQUEST).points()).isNotEqualTo(first);
  }

  @ParameterizedTest
  @EnumSource
  void startsStayCoveredAndEnterThePopulation(Rival rival) {
    Result earlier = EmoeaTest.solve(REQUEST.withEvaluations(20_000));
    Request request = REQUEST.withStarts(earlier.solutions()).withEvaluations(200);
    List<Objectives> front = solve(rival, request).points();
    assertThat(earlier.points()).allMatch(start -> front.stream().anyMatch(p -> p.covers(start)));

    Solution seed = new KeyProblem(request, () -> false).firstPopulation(2).get(0);
    assertThat(earlier.points()).anyMatch(p -> p.makespan() == seed.getObjectiveValue(0));
  }

  @Test
  void keysStandForTheirChromosome() {
    for (int seed = 0; seed < 200; seed++) {
      PRNG.setSeed(seed);
      Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
      Chromosome chromosome = new Chromosome(new Genome(new CompiledShop(shop)));
      chromosome.randomize();
      assertThat(Keys.standingFor(chromosome, new SplittableRandom(seed)).chromosome())
          .isEqualTo(chromosome);
    }
  }

  @Test
  void ninetyOneWeightsAreTheLatticeOfTwelfths() {
    assertThat(IntStream.range(0, 91).mapToObj(new Weights(3, 91)::of))
        .extracting(
            weights -> Arrays.stream(weights).map(w -> Math.rint(1200 * w)).boxed().toList())
        .hasSize(91)
        .doesNotHaveDuplicates()
        .allMatch(w -> w.get(0) % 100 == 0 && w.get(1) % 100 == 0)
        .allMatch(w -> w.get(0) + w.get(1) + w.get(2) == 1200);
  }

  private static RivalParameters withoutBreeding(double oblRate) {
    return new RivalParameters(new EmoeaParameters(20, 0, 0, oblRate), 20, 20);
  }

  private static Shop withPowersTimes(double factor) {
    UnaryOperator<List<Speed>> scale =
        speeds -> speeds.stream().map(s -> new Speed(s.speed(), factor * s.power())).toList();
    return new Shop(
        SHOP.name(),
        SHOP.jobs(),
        SHOP.machines().stream()
            .map(
                m ->
                    new Machine(
                        m.id(),
                        m.location(),
                        scale.apply(m.speeds()),
                        factor * m.standbyPower(),
                        factor * m.setupPower(),
                        m.setups()))
            .toList(),
        SHOP.vehicles().stream()
            .map(v -> new Vehicle(v.id(), scale.apply(v.speeds()), factor * v.standbyPower()))
            .toList(),
        SHOP.layout());
  }

  private static Result solve(Rival rival, Request request) {
    return solve(rival, rival.paper(), request);
  }

  private static Result solve(Rival rival, RivalParameters parameters, Request request) {
    return Runner.run(new RivalSolver(rival, parameters), request, Control.unlimited());
  }
}
