package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.model.Formulation;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Shops that strain the arithmetic of a model: no common tick, and tasks that take no time. */
class AwkwardNumbersTest {
  static Stream<Arguments> seeds() {
    return Solving.withEach(List.of(1, 2, 3, 4, 5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void roundingKeepsBoundsValidAndOptimaWithinTheTolerance(Formulation formulation, int seed) {
    Shop shop = irrational(new Random(seed), seed > 3);
    List<Objectives> front = Exhaustive.front(shop);
    for (Criterion objective : Criteria.PAPER) {
      double optimum =
          front.stream().mapToDouble(point -> point.get(objective)).min().orElseThrow();
      Stage stage =
          Solving.optimum(formulation, Request.of(shop).withCriteria(List.of(objective)))
              .proof()
              .stages()
              .get(0);

      double tolerance = 1e-6 * Math.max(1, optimum);
      assertThat(stage.status()).as("%s", stage).isEqualTo(Stage.Status.OPTIMAL);
      assertThat(stage.bound()).isBetween(optimum - tolerance, optimum + 1e-9);
      assertThat(stage.value()).isCloseTo(optimum, within(tolerance));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void roundingLosesNoPointOfTheFront(Formulation formulation, int seed) {
    Shop shop = irrational(new Random(seed), seed > 3);

    Solving.assertSamePoints(
        Solving.front(formulation, Request.of(shop)).points(), Exhaustive.front(shop));
  }

  /**
   * Free setups would put J2 first on M1 and J1 first on M2, but each job needs the other first.
   */
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void tasksOfLengthZeroFormNoCycle(Formulation formulation) {
    List<Machine> machines =
        List.of(
            new Machine(
                "M1",
                "M1",
                Speed.DEFAULT,
                0,
                0,
                new Setups(List.of(0.0, 0.0), Matrix.of(new double[][] {{0, 5}, {0, 0}}))),
            new Machine(
                "M2",
                "M2",
                Speed.DEFAULT,
                0,
                0,
                new Setups(List.of(0.0, 0.0), Matrix.of(new double[][] {{0, 0}, {7, 0}}))));
    List<Job> jobs = List.of(job("J1", "M1", "M2", () -> 0), job("J2", "M2", "M1", () -> 0));

    Result result =
        Solving.optimum(
            formulation, Request.of(new Shop("instant", jobs, machines, List.of(), null)));

    assertThat(result.points().get(0).makespan()).isEqualTo(5);
    assertThat(result.proof().stages())
        .extracting(Stage::status)
        .containsOnly(Stage.Status.OPTIMAL);
  }

  /** Every number has sixteen random digits. If flexible, J2 may end on either machine. */
  static Shop irrational(Random random, boolean flexible) {
    DoubleSupplier amount = () -> 1 + 9 * random.nextDouble();
    Supplier<Speed> speed = () -> new Speed(0.5 + random.nextDouble(), amount.getAsDouble());
    IntFunction<Matrix> matrix =
        size ->
            Matrix.of(
                Stream.generate(() -> DoubleStream.generate(amount).limit(size).toArray())
                    .limit(size)
                    .toArray(double[][]::new));
    List<Machine> machines =
        Stream.of("M1", "M2")
            .map(
                id ->
                    new Machine(
                        id,
                        id,
                        List.of(speed.get(), speed.get()),
                        amount.getAsDouble(),
                        amount.getAsDouble(),
                        new Setups(
                            List.of(amount.getAsDouble(), amount.getAsDouble()), matrix.apply(2))))
            .toList();
    Job first = job("J1", "M1", "M2", amount);
    Job second = job("J2", "M2", "M1", amount);
    if (flexible) {
      Operation either =
          new Operation(Map.of("M1", amount.getAsDouble(), "M2", amount.getAsDouble()));
      second = new Job("J2", 0, List.of(second.operations().get(0), either));
    }
    return new Shop(
        "irrational",
        List.of(first, second),
        machines,
        List.of(new Vehicle("A1", List.of(speed.get()), amount.getAsDouble())),
        new Layout(List.of("MW", "M1", "M2"), matrix.apply(3), "MW", null));
  }

  private static Job job(String id, String first, String second, DoubleSupplier time) {
    return new Job(
        id,
        0,
        Stream.of(first, second)
            .map(machine -> new Operation(Map.of(machine, time.getAsDouble())))
            .toList());
  }
}
