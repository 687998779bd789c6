package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.bounds.MakespanBounds;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Formulation;
import ejsp.hybrid.HybridSolver;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Stage;
import ejsp.testing.HugeTimes;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tiny shops with times of 1e6 to 1e15, which stand for "never", against exhaustive search. */
class HugeTimesTest {
  /** No plan of these shops ends this late, unless it has a huge time. */
  private static final double HUGE = 1e5;

  /** Their only common unit is 1, so a model that needs both cannot shorten them. */
  private static final List<Double> UNEVEN = List.of(999_999_999_999.0, 1e12);

  private static final List<List<Double>> VALUES =
      List.of(
          List.of(1e6),
          List.of(1e9),
          List.of(1e15),
          List.of(999_999_999.0),
          List.of(1e12),
          List.of(1e6, 1e15),
          UNEVEN);

  private record Case(int seed, List<Double> values, Shop shop, List<Objectives> front) {
    Objectives optimum(List<Criterion> priority) {
      return front.stream().reduce((a, b) -> b.precedes(a, priority) ? b : a).orElseThrow();
    }

    /** Two units, even shortened, may span more than SCIP is trusted with. */
    boolean mayDefeat(Formulation formulation) {
      return formulation instanceof CpSat ? values.equals(UNEVEN) : values.size() > 1;
    }

    double leastMakespan() {
      return front.get(0).makespan();
    }
  }

  private static final List<Case> CASES = cases(Integer.getInteger("ejsp.shops", 70));

  private static List<Case> cases(int count) {
    List<Shop> shops = Exhaustive.tinyShops(count).toList();
    HugeTimes.Place[] places = HugeTimes.Place.values();
    List<Case> cases = new ArrayList<>();
    for (int seed = 0; seed < count; seed++) {
      List<Double> values = VALUES.get(seed % VALUES.size());
      HugeTimes huge = new HugeTimes(seed, places[seed % places.length], 0.3, values);
      Shop shop = huge.into(shops.get(seed));
      if (huge.hasChangedAny()) {
        cases.add(new Case(seed, values, shop, Exhaustive.front(shop)));
      }
    }
    return cases;
  }

  static Stream<Named<Case>> shops() {
    return CASES.stream().map(one -> Named.of(one.shop.name(), one));
  }

  static Stream<Arguments> all() {
    return Solving.withEach(shops().toList());
  }

  static Stream<Arguments> avoidable() {
    return Solving.withEach(
        shops().filter(one -> one.getPayload().leastMakespan() < HUGE).toList());
  }

  static Stream<Arguments> smallFronts() {
    return Solving.withEach(shops().filter(one -> one.getPayload().front.size() <= 3).toList());
  }

  static Stream<Arguments> nevers() {
    return Solving.withEach(List.of(1e6, 1e9, 1e12, 1e15));
  }

  @Test
  void theShopsAreOfBothKinds() {
    assertThat(CASES).filteredOn(one -> one.leastMakespan() < HUGE).hasSizeGreaterThan(15);
    assertThat(CASES).filteredOn(one -> one.leastMakespan() > HUGE).hasSizeGreaterThan(15);
  }

  @ParameterizedTest
  @MethodSource("avoidable")
  void provesAllStagesWhereAPlanAvoidsThem(Formulation formulation, Case one) {
    Result result = Solving.optimum(formulation, Request.of(one.shop));

    Solving.assertSamePoints(result.points(), List.of(one.optimum(Criteria.PAPER)));
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  @ParameterizedTest
  @MethodSource("all")
  void claimsNothingFalseInAnyOrder(Formulation formulation, Case one) {
    List<Criterion> priority = new ArrayList<>(Criteria.PAPER);
    Collections.rotate(priority, one.seed);
    Collections.swap(priority, 1, 1 + one.seed / 3 % 2);

    Result result = Solving.optimum(formulation, Request.of(one.shop).withCriteria(priority));

    Objectives optimum = one.optimum(priority);
    double rounding = rounding(optimum);
    assertThat(
            one.mayDefeat(formulation)
                || result.proof().stages().get(0).status() == Stage.Status.OPTIMAL)
        .as("the first stage is proven")
        .isTrue();
    for (Stage stage : result.proof().stages()) {
      double least = optimum.get(stage.criterion());
      assertThat(stage.bound()).as("%s", stage).isLessThanOrEqualTo(least + rounding);
      if (stage.status() == Stage.Status.OPTIMAL) {
        assertThat(stage.value()).as("%s", stage).isCloseTo(least, within(rounding));
      }
      if (rounding > 0.01) {
        // Doubles no longer tell which plans tie in this stage, so the next has no reference.
        break;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("smallFronts")
  void findsTheWholeFrontOrSaysThatItMayNotHave(Formulation formulation, Case one) {
    Result result = Solving.front(formulation, Request.of(one.shop));

    boolean complete = Boolean.TRUE.equals(result.proof().completeFront());
    assertThat(complete || one.mayDefeat(formulation)).as("complete").isTrue();
    assertThat(one.front).allMatch(point -> !complete || covers(result, point));
  }

  /** Most tasks here are huge, and the points of the front differ by a few minutes all the same. */
  @Test
  void aGridThatHidesTheOrdinaryTimesProvesNoFront() {
    Shop shop =
        new HugeTimes(384, HugeTimes.Place.ANYWHERE, 0.3, UNEVEN)
            .into(RandomShops.flexible(240, new RandomShops.Size(2, 2, 2, 2, 2)));

    Result result = Solving.front(new CpSat(), Request.of(shop));

    assertThat(Exhaustive.front(shop)).anyMatch(point -> !covers(result, point));
    assertThat(result.proof().completeFront()).isFalse();
  }

  /** The optimum has no such setup, so it is the same whatever their length. */
  @ParameterizedTest
  @MethodSource("nevers")
  void provesTheEnergyBesideSetupsThatStandForNever(Formulation formulation, double never) {
    Result result = Solving.optimum(formulation, Request.of(HugeTimes.neverSetups(never)));

    Solving.assertSamePoints(result.points(), List.of(new Objectives(154, 174, 351.1)));
    assertThat(result.proof().stages())
        .allMatch(stage -> stage.status() == Stage.Status.OPTIMAL)
        .allMatch(stage -> Stage.gap(stage.value(), stage.bound()) == 0);
  }

  @ParameterizedTest
  @MethodSource("shops")
  void theHybridFindsTheLeastMakespanAndNoBoundPassesIt(Case one) {
    Request request =
        Request.of(one.shop).withCriteria(List.of(Objective.MAKESPAN)).withEvaluations(100_000);

    Result result = Runner.run(HybridSolver.withoutProofs(), request, Control.unlimited());

    double rounding = 1e-6 + 8 * Math.ulp(one.leastMakespan());
    assertThat(MakespanBounds.quick(new CompiledShop(one.shop)))
        .isLessThanOrEqualTo(one.leastMakespan() + rounding);
    assertThat(result.points().get(0).makespan()).isCloseTo(one.leastMakespan(), within(rounding));
  }

  private static boolean covers(Result result, Objectives point) {
    double rounding = rounding(point);
    return result.points().stream()
        .anyMatch(
            found ->
                Criteria.PAPER.stream().allMatch(of -> found.get(of) <= point.get(of) + rounding));
  }

  /** What doubles lose in the sums of a plan with these values. */
  private static double rounding(Objectives point) {
    return 2e-6 + 100 * Math.ulp(Math.max(point.makespan(), point.energy()));
  }
}
