package ejsp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.Solvers;
import ejsp.bounds.QuickBounds;
import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.check.Violation;
import ejsp.exact.Exhaustive;
import ejsp.hybrid.HybridSolver;
import ejsp.io.ResultFiles;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.testing.Cases;
import ejsp.testing.HandShop;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The decoder, the checker, the bounds and the searches on shops whose work is under way. */
class FromAStateTest {
  private static final int SHOPS = Integer.getInteger("ejsp.shops", 40);

  @Test
  void theCheckerAgreesWithTheDecoder() {
    for (int seed = 0; seed < 10 * SHOPS; seed++) {
      CompiledShop shop = new CompiledShop(RandomStates.any(seed));
      Decoder decoder = new Decoder(shop);
      Schedule schedule = decoder.decode(RandomShops.plan(shop, seed));

      assertThat(Checker.check(shop.shop, schedule).violations()).as("seed %d", seed).isEmpty();
      assertThat(decoder.evaluate(Plan.of(shop, schedule)).covers(schedule.objectives())).isTrue();
    }
  }

  static Stream<Object[]> brokenStates() {
    State state = Cases.shop("plant/state").standing();
    return Stream.of(
        new Object[] {
          new State(13, state.jobs(), state.machines(), state.vehicles()), Rule.VEHICLE_OVERLAP
        },
        new Object[] {withJob(state, "J1", new State.OfJob(1, "M1", 500)), Rule.JOB_NOT_READY},
        new Object[] {withJob(state, "J1", new State.OfJob(2, "M2", 12)), Rule.NEEDLESS_TASK},
        new Object[] {withJob(state, "J1", new State.OfJob(0, "M1", 12)), Rule.MISSING_TASK},
        new Object[] {withJob(state, "J2", new State.OfJob(2, "M2", 0)), Rule.WRONG_LENGTH},
        new Object[] {
          new State(
              10, state.jobs(), Map.of("M2", new State.OfMachine("J2", 80)), state.vehicles()),
          Rule.MACHINE_OVERLAP
        },
        new Object[] {
          new State(10, state.jobs(), Map.of("M2", new State.OfMachine("J3", 0)), state.vehicles()),
          Rule.WRONG_VALUE
        },
        new Object[] {
          new State(
              10, state.jobs(), state.machines(), Map.of("A1", new State.OfVehicle("PW", 12))),
          Rule.SHORT_EMPTY_LEG
        });
  }

  @ParameterizedTest
  @MethodSource("brokenStates")
  void theCheckerHoldsEachPartOfAState(State other, Rule broken) {
    Schedule stored = ResultFiles.read(Cases.path("plant/state.result")).solutions().get(0);

    assertThat(Checker.check(Cases.shop("plant/state").withState(other), stored).violations())
        .extracting(Violation::rule)
        .contains(broken);
  }

  @Test
  void noBoundPassesExhaustiveSearchAndTheHybridFindsEveryPoint() {
    List<Shop> shops = Exhaustive.tinyStates(SHOPS);
    for (int index = 0; index < shops.size(); index++) {
      Shop shop = shops.get(index);
      List<Objectives> front = Exhaustive.front(shop);

      assertThat(Checker.checkFront(front, QuickBounds.of(new CompiledShop(shop)).values()))
          .as("shop %d", index)
          .isEmpty();
      if (index % 4 == 0) {
        Request request = Request.of(shop).withCriteria(Criteria.of(shop)).withMaxSolutions(1000);
        List<Objectives> found =
            run(HybridSolver.withoutProofs(), request.withEvaluations(150_000)).points();
        assertThat(front)
            .as("shop %d", index)
            .allMatch(point -> found.stream().anyMatch(ours -> ours.covers(point)));
      }
    }
  }

  /** The runner checks each schedule and bound, and with assertions on each search its prices. */
  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "emoea", "nsga2", "spea2", "moead"})
  void everySearchTakesAnyState(String algorithm) {
    boolean isHybrid = algorithm.equals("hybrid");
    for (int seed = 0; seed < (isHybrid ? SHOPS : SHOPS / 4); seed++) {
      Solver solver = isHybrid ? HybridSolver.withoutProofs() : Solvers.named(algorithm);
      Request request = Request.of(RandomStates.any(seed)).withEvaluations(isHybrid ? 10_000 : 400);

      assertThat(run(solver, request).solutions()).isNotEmpty();
    }
  }

  /** The vehicle drives 6 to M2 at 1 and 3 on to PW: 9 x 4 in energy, and it ends at 20 + 9. */
  @ParameterizedTest
  @MethodSource("solvers")
  void aShopWithOneTripLeftHasNoOperation(Solver solver) {
    Shop shop = handShopWith(new State.OfJob(1, "M2", 0));

    Result result = run(solver, Request.of(shop).withEvaluations(20_000));

    assertThat(result.points().get(0)).isEqualTo(new Objectives(29, 0, 36));
    assertThat(result.solutions().get(0).operations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aShopWithNothingLeftEndsNow(Solver solver) {
    Shop shop = handShopWith(new State.OfJob(1, "PW", 70));

    assertThat(run(solver, Request.of(shop).withEvaluations(100)).points())
        .containsExactly(new Objectives(20, 0, 0));
  }

  static Stream<Solver> solvers() {
    return Stream.of(
        Solvers.hybrid(),
        Solvers.named("emoea"),
        Solvers.named("moead"),
        Solvers.cpSat(),
        Solvers.milp());
  }

  private static Shop handShopWith(State.OfJob second) {
    return HandShop.SHOP.withState(
        new State(20, Map.of("J1", new State.OfJob(2, "PW", 0), "J2", second), Map.of(), Map.of()));
  }

  private static State withJob(State state, String id, State.OfJob job) {
    Map<String, State.OfJob> jobs = new HashMap<>(state.jobs());
    jobs.put(id, job);
    return new State(state.now(), jobs, state.machines(), state.vehicles());
  }

  private static Result run(Solver solver, Request request) {
    return Runner.run(solver, request, Control.unlimited());
  }
}
