package ejsp.exact;

import static ejsp.shop.ShopRule.FAMILIES;
import static ejsp.shop.ShopRule.HANDLING;
import static ejsp.shop.ShopRule.LAGS;
import static ejsp.shop.ShopRule.SETUP_AHEAD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.front.Front;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import ejsp.testing.HugeTimes;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The models against exhaustive search, on shops with the rules of a plant. */
class PlantsTest {
  private static final List<Shop> SHOPS =
      Exhaustive.tinyPlants(Integer.getInteger("ejsp.shops", 24));

  static List<String> cases() {
    return Cases.PLANT;
  }

  static IntStream shops() {
    return IntStream.range(0, SHOPS.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesTheFirstPointAndFindsTheWholeFront(String name) {
    Shop shop = Cases.shop(name);
    Request request = Request.of(shop);

    for (Formulation model : modelsFor(shop)) {
      assertOptimum(model, request, Cases.front(name).get(0));
      assertFront(model, request, Cases.front(name));
    }
  }

  @ParameterizedTest
  @MethodSource("shops")
  void agreesWithExhaustiveSearchOnAnyMixOfRules(int index) {
    assertAgreement(SHOPS.get(index), index);
  }

  static Stream<Arguments> states() {
    List<Shop> shops = Exhaustive.tinyStates(SHOPS.size());
    return IntStream.range(0, shops.size())
        .mapToObj(seed -> Arguments.of(Named.of(shops.get(seed).name(), shops.get(seed)), seed));
  }

  @ParameterizedTest
  @MethodSource("states")
  void agreesWithExhaustiveSearchFromAnyState(Shop shop, int seed) {
    assertAgreement(shop, seed);
  }

  /** Few mixes have no closed time, and those are all that the MILP takes. */
  @ParameterizedTest
  @MethodSource("linearShops")
  void agreesWithExhaustiveSearchOnTheLinearRules(Shop shop, int seed) {
    assertThat(modelsFor(shop)).hasSize(2);
    assertAgreement(shop, seed);
  }

  static Stream<Arguments> linearShops() {
    List<Shop> shops = Exhaustive.tinyShops(SHOPS.size() / 2).toList();
    return IntStream.range(0, shops.size())
        .mapToObj(
            seed ->
                Arguments.of(
                    Named.of(shops.get(seed).name(), linear(shops.get(seed), seed)), seed));
  }

  @Test
  void randomPlansOfLargerPlantsKeepTheirValuesInTheModels() {
    for (int seed = 0; seed < SHOPS.size() / 4; seed++) {
      Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
      ReplayTest.assertReplays(new CpSat(), RandomPlants.anyMix(shop, seed), seed);
      ReplayTest.assertReplays(new Milp(), linear(shop, seed), seed);
      ReplayTest.assertReplays(
          seed % 3 == 0 ? new Milp() : new CpSat(), RandomStates.any(seed), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aTimeThatStandsForNeverLeavesTheOtherRulesInPlace(Formulation model) {
    Shop shop =
        RandomPlants.with(HugeTimes.neverSetups(1e15), 1, List.of(HANDLING, LAGS, SETUP_AHEAD));

    assertOptimum(model, Request.of(shop), Exhaustive.front(shop).get(0));
  }

  private static Shop linear(Shop shop, int seed) {
    Shop plant =
        RandomPlants.with(
            shop, seed, List.of(FAMILIES, HANDLING, LAGS, SETUP_AHEAD).subList(seed % 2, 4));
    return seed % 3 == 0 ? plant : RandomShops.withDueDates(plant, seed);
  }

  private static void assertAgreement(Shop shop, int seed) {
    List<Objectives> front = Exhaustive.front(shop);
    List<Criterion> priority = Proven.anyPriority(shop, seed);
    Request request = Request.of(shop).withCriteria(priority);

    for (Formulation model : modelsFor(shop)) {
      Optional<Objectives> optimum = Lexicographic.best(front.stream(), point -> point, priority);
      if (optimum.isEmpty()) {
        assertThatThrownBy(() -> Solving.optimum(model, request))
            .isInstanceOf(NoScheduleException.class)
            .hasMessageStartingWith("the shop has no schedule");
        continue;
      }
      assertOptimum(model, request, optimum.get());
      if (seed % 5 == 0) {
        assertFront(model, request.withCriteria(priority.subList(0, 2)), front);
      }
    }
  }

  private static void assertOptimum(Formulation model, Request request, Objectives optimum) {
    Result result = Solving.optimum(model, request);

    Solving.assertSamePoints(only(result.points(), request), only(List.of(optimum), request));
    assertThat(result.proof().stages())
        .as(model.name())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  private static void assertFront(Formulation model, Request request, List<Objectives> points) {
    Result result = Solving.front(model, request);

    Solving.assertSamePoints(only(result.points(), request), only(points, request));
    assertThat(result.proof().completeFront()).as(model.name()).isTrue();
  }

  private static List<Objectives> only(List<Objectives> points, Request request) {
    Front<Objectives> front = new Front<>(request.criteria());
    points.forEach(point -> front.offer(point, () -> point.only(request.criteria())));
    return front.sorted();
  }

  private static List<Formulation> modelsFor(Shop shop) {
    return Times.hasClosedTime(new CompiledShop(shop))
        ? List.of(new CpSat())
        : Solving.formulations().toList();
  }
}
