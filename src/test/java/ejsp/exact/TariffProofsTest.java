package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.exact.model.Formulation;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Tariff;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.Cases;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CP-SAT where waiting can pay. */
class TariffProofsTest {
  private static final List<Shop> SHOPS =
      TinyEnergy.withTariff(Integer.getInteger("ejsp.shops", 24));
  private static final List<Criterion> COST_FIRST = List.of(Criteria.COST, Objective.MAKESPAN);
  private static final long TRIES = 1_000_000;

  static Set<String> cases() {
    return Cases.TARIFFS.keySet();
  }

  static IntStream shops() {
    return IntStream.range(0, SHOPS.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesTheFirstPoint(String name) {
    Proven.assertFirstRowOfCase(name, Cases.TARIFFS.get(name));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsThePointsOfWholeMakespanAndCallsTheFrontPartial(String name) {
    Request request =
        Request.of(Cases.shop(name)).withCriteria(COST_FIRST).withDeadline(Cases.TARIFFS.get(name));

    Result result = Solving.front(new CpSat(), request);

    assertThat(Cases.front(name))
        .allMatch(
            point ->
                Proven.pointsOf(result, request).stream()
                    .anyMatch(found -> Cases.agree(found, point)));
    assertThat(result.proof().completeFront()).isFalse();
  }

  /** The result has passed the checker, so it is right if nothing beats its bounds. */
  @ParameterizedTest
  @MethodSource("shops")
  void noWayOfWaitingBeatsAProof(int index) {
    Shop shop = SHOPS.get(index);
    List<Objectives> prompt = Exhaustive.front(shop);
    List<Criterion> priority = Proven.anyPriority(shop, index);
    Collections.swap(priority, priority.indexOf(Criteria.COST), index % 4 == 3 ? 1 : 0);
    Request request = Request.of(shop).withCriteria(priority.stream().limit(4).toList());
    if (prompt.isEmpty()) {
      DeadlineProofsTest.assertNone(new CpSat(), request);
      return;
    }
    double latest = prompt.get(0).makespan() + index % 9 + index % 2 / 2.0;

    Result result =
        Solving.optimum(new CpSat(), request.withDeadline(latest).withEvaluations(20_000_000));

    assertThat(Proven.isOptimal(result)).as("%s", result.proof()).isTrue();
    WholeWaits.best(request, latest, TRIES)
        .ifPresent(rival -> Proven.assertNoBoundIsBeaten(result, rival));
  }

  /** One operation can be tried at every time, far beyond the model's horizon. */
  @Test
  void withoutADeadlineNoLaterScheduleIsCheaper() {
    for (int seed = 0; seed < SHOPS.size() / 2; seed++) {
      Shop plain = RandomShops.fixedRoutes(seed, new RandomShops.Size(1, 1, 1, 0, 2));
      Shop shop = RandomEnergy.withTariff(RandomPlants.anyMix(plain, seed), seed);
      Request request = Request.of(shop).withCriteria(COST_FIRST).withEvaluations(100_000);

      Result result = Solving.optimum(new CpSat(), request);

      Proven.assertNoBoundIsBeaten(result, WholeWaits.best(request, 400, TRIES).orElseThrow());
    }
  }

  /** Each minute of waiting saves 2, so the best schedule ends just at the deadline. */
  @ParameterizedTest
  @ValueSource(doubles = {12, 12.25, 12 + 1 / 3.0, 12.3456, 4 * Math.PI})
  void waitsUntilADeadlineBetweenTwoTicks(double deadline) {
    Shop shop = oneJob(new Tariff.Price(0, 1), new Tariff.Price(10, -1), new Tariff.Price(20, 1));

    Result result =
        Solving.optimum(
            new CpSat(),
            Request.of(shop).withCriteria(List.of(Criteria.COST)).withDeadline(deadline));

    double cost = 4 - 2 * (deadline - 10);
    Stage stage = result.proof().stages().get(0);
    assertThat(stage.value()).isCloseTo(cost, within(1e-5));
    assertThat(stage.bound()).isBetween(cost - 1e-4, cost + 1e-7);
  }

  @Test
  void pricesThatNoModelHoldsLeaveTheQuickBound() {
    Tariff.Price[] prices =
        IntStream.rangeClosed(0, 12_000)
            .mapToObj(time -> new Tariff.Price(time, time < 12_000 ? 2 + time % 2 : 1))
            .toArray(Tariff.Price[]::new);

    Result result =
        Solving.optimum(
            new CpSat(),
            Request.of(oneJob(prices)).withCriteria(List.of(Criteria.COST)).withEvaluations(1000));

    // Its 4 of energy cost 4 after the last change of price.
    assertThat(result.proof().stages())
        .singleElement()
        .satisfies(stage -> assertThat(stage.bound()).isEqualTo(4));
    assertThat(result.proof().arguments()).containsEntry(Criteria.COST, "cheapest hours");
  }

  static Stream<Tariff> awkwardTariffs() {
    return Stream.of(
        Tariff.flat(null, 0),
        new Tariff(null, null, List.of(new Tariff.Price(0, 1e15), new Tariff.Price(9, 1e-12))),
        new Tariff(null, null, List.of(new Tariff.Price(0, -Math.PI), new Tariff.Price(Math.E, 1))),
        new Tariff(null, null, List.of(new Tariff.Price(0, 2), new Tariff.Price(1e12, 1))),
        new Tariff(
            null, 10 * Math.PI, List.of(new Tariff.Price(0, 1 / 3.0), new Tariff.Price(7, 0))),
        new Tariff(null, 1e-3, List.of(new Tariff.Price(0, 1), new Tariff.Price(5e-4, 2))));
  }

  @ParameterizedTest
  @MethodSource("awkwardTariffs")
  void boundsStayTrueWhateverTheNumbers(Tariff tariff) {
    for (Shop plain : SHOPS.subList(0, SHOPS.size() / 8)) {
      Shop shop = plain.withTariff(tariff);
      List<Objectives> prompt = Exhaustive.front(shop);
      if (!prompt.isEmpty()) {
        Request request = Request.of(shop).withCriteria(COST_FIRST).withEvaluations(20_000);

        Result result = Solving.optimum(new CpSat(), request);

        prompt.forEach(rival -> Proven.assertNoBoundIsBeaten(result, rival));
      }
    }
  }

  /** A run that is cut short must not take 0 for a bound. */
  @Test
  void boundsStayTrueWhateverTheBudget() {
    Shop shop = oneJob(new Tariff.Price(0, 1), new Tariff.Price(10, -1), new Tariff.Price(20, 1));
    Objectives best = new Objectives(14, 10, 4, Map.of(Criteria.COST, -4.0));
    for (long evaluations = 1; evaluations < 1000; evaluations *= 2) {
      Request request = Request.of(shop).withCriteria(COST_FIRST).withEvaluations(evaluations);

      Proven.assertNoBoundIsBeaten(Solving.optimum(new CpSat(), request), best);
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void withoutCostATariffChangesNothing(Formulation model) {
    Shop shop = RandomEnergy.withTariff(Cases.shop("overtaking"), 1);
    Request request = Request.of(shop).withCriteria(Criteria.PAPER);

    Result result = Solving.front(model, request);

    Solving.assertSamePoints(Proven.pointsOf(result, request), Cases.front("overtaking"));
    assertThat(result.proof().completeFront()).isTrue();
  }

  @Test
  void theMilpRefusesCost() {
    assertThatThrownBy(() -> Solving.optimum(new Milp(), Request.of(Cases.shop("plant/tariff"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the MILP cannot take cost; CP-SAT can");
  }

  /** It takes 4 at a power of 1, and standby is free. */
  private static Shop oneJob(Tariff.Price... prices) {
    Machine machine = new Machine("M1", "M1", List.of(new Speed(1, 1)), 0, 0, Setups.NONE);
    Job job = new Job("J1", 0, List.of(Operation.on("M1", 4)));
    return new Shop("one job", List.of(job), List.of(machine), List.of(), null)
        .withTariff(new Tariff(null, null, List.of(prices)));
  }
}
