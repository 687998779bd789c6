package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.exact.model.Formulation;
import ejsp.front.Front;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Both solvers against exhaustive search, on shops that obey no triangle inequality, with and
 * without a choice of machines.
 */
class RandomShopsTest {
  private static final List<Shop> SHOPS =
      Exhaustive.tinyShops(Integer.getInteger("ejsp.shops", 100)).toList();
  private static final Map<Shop, List<Objectives>> FRONTS = new HashMap<>();

  static Stream<Arguments> shops() {
    return Solving.withEach(IntStream.range(0, SHOPS.size()).boxed().toList());
  }

  static Stream<Arguments> fewerShops() {
    return Solving.withEach(
        IntStream.range(0, SHOPS.size()).filter(index -> index % 7 == 0).boxed().toList());
  }

  @ParameterizedTest
  @MethodSource("shops")
  void provesTheOptimumInAnyOrder(Formulation formulation, int index) {
    List<Criterion> shuffled = new ArrayList<>(Criteria.PAPER);
    Collections.rotate(shuffled, index);
    Collections.swap(shuffled, 1, 1 + index / 3 % 2);
    Objectives optimum =
        front(index).stream().reduce((a, b) -> b.precedes(a, shuffled) ? b : a).orElseThrow();

    Result result =
        Solving.optimum(formulation, Request.of(SHOPS.get(index)).withCriteria(shuffled));

    Solving.assertSamePoints(result.points(), List.of(optimum));
    assertThat(result.proof().stages()).extracting(Stage::criterion).isEqualTo(shuffled);
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
    result
        .proof()
        .bounds()
        .forEach(
            (objective, bound) ->
                assertThat(front(index))
                    .allMatch(point -> Objectives.atMost(bound, point.get(objective))));
  }

  @ParameterizedTest
  @MethodSource("fewerShops")
  void findsTheFrontOfTwoOrThreeObjectives(Formulation formulation, int index) {
    List<Criterion> objectives = new ArrayList<>(Criteria.PAPER);
    if (index % 4 < 3) {
      objectives.remove(index % 4);
    }
    Front<Objectives> expected = new Front<>(objectives);
    front(index).forEach(point -> expected.offer(point, () -> point.only(objectives)));

    Result result =
        Solving.front(formulation, Request.of(SHOPS.get(index)).withCriteria(objectives));

    Solving.assertSamePoints(
        result.points().stream().map(point -> point.only(objectives)).toList(), expected.sorted());
    assertThat(result.proof().completeFront()).isTrue();
  }

  private static List<Objectives> front(int index) {
    return FRONTS.computeIfAbsent(SHOPS.get(index), Exhaustive::front);
  }
}
