package ejsp.hybrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.Exhaustive;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.testing.Cases;
import ejsp.testing.HugeTimes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NeversTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e9, 1e15})
  void theFrontIsThatOfThePlansWithoutSuchATime(double never) {
    Shop shop = HugeTimes.neverSetups(never);
    List<Objectives> whole = Exhaustive.front(shop);
    List<Objectives> expected = whole.stream().filter(point -> point.makespan() < never).toList();

    List<Objectives> found = solve(Request.of(shop).withEvaluations(300_000)).points();

    assertThat(expected).hasSizeLessThan(whole.size());
    assertThat(found)
        .hasSameSizeAs(expected)
        .allMatch(point -> expected.stream().anyMatch(other -> Cases.agree(point, other)));
  }

  @Test
  void theMakespanIsProven() {
    Request request =
        Request.of(HugeTimes.neverSetups(1e15)).withObjectives(List.of(Objective.MAKESPAN));

    Result result = solve(request.withEvaluations(50_000_000));

    assertThat(result.points().get(0).makespan()).isCloseTo(154, within(1e-9));
    assertThat(result.proof().bounds().get(Objective.MAKESPAN)).isCloseTo(154, within(1e-9));
  }

  /** With B first nothing seems late once the setup is shortened, but A would miss its due time. */
  @Test
  void aFarDueTimeDoesNotHideOne() {
    Setups setups = new Setups(List.of(), Matrix.of(new double[][] {{0, 0}, {1e9, 0}}));
    Machine machine = new Machine("M", "M", Speed.DEFAULT, 0, 0, setups);
    List<Operation> route = List.of(Operation.on("M", 10));
    List<Job> jobs = List.of(new Job("A", 0, route, 1e6, 1), new Job("B", 0, route, 10.0, 1));
    Request request = Request.of(new Shop("far", jobs, List.of(machine), List.of(), null));

    Result result =
        solve(request.withCriteria(List.of(Criteria.TARDINESS)).withEvaluations(50_000));

    assertThat(result.points().get(0).get(Criteria.TARDINESS)).isEqualTo(10);
  }

  /** Shortened, the setup before the light job would cost less than the rush job's 10 x 10. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6})
  void aLightJobIsNotGivenOne(double weight) {
    Setups setups = new Setups(List.of(), Matrix.of(new double[][] {{0, 1e9}, {0, 0}}));
    Machine machine = new Machine("M", "M", Speed.DEFAULT, 0, 0, setups);
    List<Operation> route = List.of(Operation.on("M", 10));
    List<Job> jobs =
        List.of(new Job("rush", 0, route, 10.0, 10), new Job("light", 0, route, 20.0, weight));
    Request request = Request.of(new Shop("light", jobs, List.of(machine), List.of(), null));

    Result result =
        solve(request.withCriteria(List.of(Criteria.TARDINESS)).withEvaluations(50_000));

    assertThat(result.points().get(0).get(Criteria.TARDINESS)).isEqualTo(100);
  }

  /** A minute in the oven, or ten hours in the air for nothing. */
  @Test
  void aLongTimeThatIsMeantStaysInTheFront() {
    Machine oven = new Machine("oven", "oven", List.of(new Speed(1, 5)), 0, 0, Setups.NONE);
    Job job = new Job("J", 0, List.of(new Operation(Map.of("oven", 60.0, "air", 36_000.0))));
    Shop shop =
        new Shop("drying", List.of(job), List.of(oven, Machine.plain("air")), List.of(), null);

    assertThat(solve(Request.of(shop).withEvaluations(20_000)).points())
        .containsExactly(new Objectives(60, 0, 300), new Objectives(36_000, 0, 0));
  }

  private static Result solve(Request request) {
    return Runner.run(new HybridSolver(), request, Control.unlimited());
  }
}
