package ejsp.replan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.Solvers;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Changes;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Among equally good schedules, the one that changes least. */
class SteadySolverTest {
  private static final Operation ON_EITHER = new Operation(Map.of("M1", 10.0, "M2", 10.0));

  /** Ten jobs of 10 on two like machines, five on each from the last to the first. */
  private static final Shop TWINS =
      shop(
          IntStream.range(0, 10)
              .mapToObj(job -> new Job("J" + job, 0, List.of(ON_EITHER)))
              .toList());

  private static final Result OLD =
      Replans.resultOf(
          TWINS,
          new Schedule(
              new Objectives(50, 0, 0),
              null,
              IntStream.range(0, 10)
                  .mapToObj(
                      turn ->
                          new Processing(
                              "J" + (9 - turn),
                              1,
                              "M" + (1 + turn / 5),
                              1,
                              turn % 5 * 10,
                              turn % 5 * 10,
                              turn % 5 * 10 + 10))
                  .toList(),
              List.of()));

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "emoea", "nsga2"})
  void nothingMovesIfNothingIsGained(String algorithm) {
    Situation situation = Replans.at(5, TWINS, OLD);

    assertThat(best(situation, algorithm, Request.of(situation.shop())).moves()).isEmpty();
  }

  /**
   * With M1 out until 40, the best end is 70: M2 takes two of M1's five jobs, and no more moves.
   */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4})
  void aBreakdownMovesOnlyWhatItHasTo(long seed) {
    Situation situation = Replans.at(0, TWINS, OLD, Replans.machineDown("M1", 0, 40));

    Changes changes = best(situation, "hybrid", Request.of(situation.shop()).withSeed(seed));

    assertThat(situation.replan().repaired().objectives().makespan()).isEqualTo(90);
    assertThat(changes.moves())
        .hasSize(2)
        .allMatch(move -> move.is().machine().equals("M2") && move.is().end() <= 70);
  }

  /** The repaired schedule has it last, 40 late. Going first, it moves no other job. */
  @Test
  void aRushOrderGoesFirstAndTheOthersKeepTheirOrder() {
    List<Job> jobs = new ArrayList<>(TWINS.jobs());
    jobs.add(new Job("rush", 0, List.of(ON_EITHER), 20.0, 1));
    Situation situation = Replans.at(5, shop(jobs), OLD);

    Changes changes =
        best(
            situation,
            "hybrid",
            Request.of(situation.shop()).withCriteria(List.of(Criteria.TARDINESS)));

    assertThat(situation.replan().repaired().objectives().get(Criteria.TARDINESS)).isEqualTo(40);
    assertThat(changes.moves()).isEmpty();
    assertThat(changes.delays()).hasSize(4).allMatch(delay -> delay.is() == delay.was() + 10);
  }

  @Test
  void oneJobThatGoesFirstIsTheOnlyOneToMove() {
    Situation situation = Replans.at(0, TWINS, OLD);
    List<Processing> rotated =
        OLD.solutions().get(0).operations().stream()
            .map(
                each ->
                    each.machine().equals("M2") ? each : startingAt(each, (each.start() + 10) % 50))
            .toList();

    Changes changes =
        Changes.of(
            situation.shop(),
            situation.replan(),
            new Schedule(new Objectives(50, 0, 0), null, rotated, List.of()));

    assertThat(changes.moves())
        .singleElement()
        .extracting(move -> move.is().job(), Changes.Move::oldPlace, Changes.Move::newPlace)
        .containsExactly("J5", 5, 1);
  }

  @Test
  void settlingNeverWorsensAPlanOrTakesItFurtherAway() {
    int closer = 0;
    for (int seed = 0; seed < 40; seed++) {
      CompiledShop shop = new CompiledShop(RandomStates.any(seed));
      Decoder decoder = new Decoder(shop);
      Plan repaired = RandomShops.plan(shop, seed);
      Baseline old = new Baseline(shop, repaired, Tasks.of(decoder.decode(repaired)));
      Plan start = RandomShops.plan(shop, ~seed);
      Settling settling =
          new Settling(
              old,
              Request.of(shop.shop).withCriteria(List.of(Objective.MAKESPAN)),
              start,
              tries -> tries < 300);

      settling.run();

      Schedule settled =
          Runner.requireFit(shop.shop, List.of(decoder.decode(settling.plan()))).get(0);
      assertThat(settled.objectives().makespan())
          .isLessThanOrEqualTo(decoder.evaluate(start).makespan() + 1e-6);
      int order = Baseline.Distance.ORDER.compare(old.to(settling.plan()), old.to(start));
      assertThat(order).isNotPositive();
      closer += order < 0 ? 1 : 0;
    }
    assertThat(closer).isGreaterThan(25);
  }

  private static Changes best(Situation situation, String algorithm, Request request) {
    SteadySolver solver = new SteadySolver(Solvers.named(algorithm), situation.replan());
    Result result = Runner.run(solver, request.withEvaluations(20_000), Control.unlimited());
    return Changes.of(situation.shop(), situation.replan(), result.solutions().get(0));
  }

  private static Processing startingAt(Processing entry, double start) {
    return new Processing(entry.job(), 1, entry.machine(), 1, start, start, start + 10);
  }

  private static Shop shop(List<Job> jobs) {
    return new Shop(
        "twins", jobs, List.of(Machine.plain("M1"), Machine.plain("M2")), List.of(), null);
  }
}
