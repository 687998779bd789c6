package ejsp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.Exhaustive;
import ejsp.front.Front;
import ejsp.io.ShopFiles;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Recipe;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.Cases;
import ejsp.testing.HandShop;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HybridSolverTest {
  private static final List<Criterion> MAKESPAN = List.of(Objective.MAKESPAN);

  @ParameterizedTest
  @MethodSource("ejsp.testing.Cases#all")
  void findsTheWholeFrontOfATinyShop(String name) {
    List<Objectives> found =
        solve(Request.of(Cases.shop(name)).withEvaluations(1_000_000)).points();
    assertThat(found)
        .usingElementComparator((a, b) -> Cases.agree(a, b) ? 0 : 1)
        .isEqualTo(Cases.front(name));
  }

  @ParameterizedTest
  @MethodSource("ejsp.testing.Cases#all")
  void generalSearchAloneFindsItToo(String name) {
    Request request = Request.of(Cases.shop(name)).withEvaluations(500_000);

    assertThat(Runner.run(HybridSolver.general(), request, Control.unlimited()).points())
        .usingElementComparator((a, b) -> Cases.agree(a, b) ? 0 : 1)
        .isEqualTo(Cases.front(name));
  }

  @ParameterizedTest
  @CsvSource({"1, 3", "4, 3", "1, 1", "4, 1"})
  void sameSeedAndEvaluationsGiveTheSameFrontWhateverTheThreads(int vehicles, int objectives) {
    Request request =
        Request.of(Recipe.generate(7, 5, vehicles, 1))
            .withCriteria(Criteria.PAPER.subList(0, objectives))
            .withEvaluations(400_000);
    assertThat(solve(request.withThreads(5)).solutions())
        .isEqualTo(solve(request.withThreads(1)).solutions());
  }

  @Test
  void flexibleShopGivesTheSameFrontWhateverTheThreads() {
    Request request =
        Request.of(ShopFiles.read(PublicData.path("deroussi-norre/FJSPT7.dat")))
            .withEvaluations(400_000);
    assertThat(solve(request.withThreads(5)).solutions())
        .isEqualTo(solve(request.withThreads(1)).solutions());
  }

  @Test
  void findsEveryPointThatExhaustiveSearchFinds() {
    Exhaustive.tinyShops(150)
        .forEach(
            shop -> {
              List<Objectives> found = solve(Request.of(shop).withEvaluations(200_000)).points();
              assertThat(Exhaustive.front(shop))
                  .as(shop.name())
                  .allMatch(point -> found.stream().anyMatch(ours -> ours.covers(point)));
            });
  }

  @Test
  void solvesRandomShopsWithinAnyBudget() {
    for (int seed = 0; seed < 300; seed++) {
      List<Criterion> objectives = new ArrayList<>(Criteria.PAPER);
      Collections.shuffle(objectives, new Random(seed));
      long budget = 1 + (long) seed * seed;
      Result result =
          solve(
              Request.of(RandomShops.any(seed, RandomShops.Size.MEDIUM))
                  .withCriteria(objectives.subList(0, 1 + seed % 3))
                  .withEvaluations(budget)
                  .withMaxSolutions(5));
      assertThat(result.solutions()).hasSizeBetween(1, 5);
      assertThat(result.run().evaluations()).isBetween(1L, budget);
    }
  }

  @Test
  void stopsOnceTheMakespanMeetsItsBound() {
    Result result =
        solve(
            Request.of(ShopFiles.read(PublicData.path("jsplib/la05")))
                .withCriteria(MAKESPAN)
                .withEvaluations(1_000_000_000));
    assertThat(result.points().get(0).makespan()).isEqualTo(593);
    assertThat(result.run().evaluations()).isLessThan(10_000_000);
  }

  @Test
  void reachesAPublishedOptimumThatNoQuickBoundProves() {
    Request request =
        Request.of(ShopFiles.read(PublicData.path("jsplib/la19")))
            .withCriteria(MAKESPAN)
            .withEvaluations(20_000_000);
    assertThat(solve(request).points().get(0).makespan()).isEqualTo(842);
  }

  @Test
  void provesASmallShopWithCpSatAndStops() {
    Request request =
        Request.of(Cases.shop("overtaking")).withCriteria(MAKESPAN).withEvaluations(1_000_000_000);
    Result result = Runner.run(new HybridSolver(), request, Control.unlimited());
    assertThat(result.proof().bounds()).containsEntry(Objective.MAKESPAN, 50.0);
    assertThat(result.points().get(0).makespan()).isEqualTo(50);
    assertThat(result.run().evaluations()).isLessThan(20_000_000);
  }

  @Test
  void everySeedIsCoveredByASmallFront() {
    Request request = Request.of(Recipe.generate(6, 6, 3, 1)).withEvaluations(300_000);
    List<Schedule> seeds = solve(request.withMaxSolutions(6)).solutions();
    List<Objectives> front =
        solve(request.withSeed(2).withMaxSolutions(9).withStarts(seeds)).points();
    assertThat(seeds)
        .hasSize(6)
        .allMatch(seed -> front.stream().anyMatch(point -> point.covers(seed.objectives())));
  }

  @Test
  void cancelledRunStillHasASchedule() {
    Control control = Control.unlimited().limitedTo(3600);
    control.cancel();
    assertThat(
            Runner.run(new HybridSolver(), Request.of(Recipe.generate(10, 10, 5, 1)), control)
                .solutions())
        .isNotEmpty();
  }

  @Test
  void selectionKeepsTheExtremesAndThenWhatAddsMostVolume() {
    Front<Plan> front = new Front<>(Criteria.PAPER);
    // Beside the extremes, (3, 3) adds 49 to the area, (2, 8) adds 16 and (6, 2) adds 32.
    Stream.of(
            new Objectives(0, 0, 10),
            new Objectives(2, 0, 8),
            new Objectives(3, 0, 3),
            new Objectives(6, 0, 2),
            new Objectives(10, 0, 0))
        .forEach(point -> front.offer(point, () -> HandShop.PLAN));
    Shortlist.thin(front, 3);
    assertThat(front.members())
        .extracting(member -> member.values().makespan())
        .containsExactly(0.0, 3.0, 10.0);
  }

  private static Result solve(Request request) {
    return Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());
  }
}
