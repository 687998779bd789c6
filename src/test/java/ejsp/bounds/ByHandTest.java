package ejsp.bounds;

import static ejsp.schedule.Criteria.COST;
import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.IDLE_TIME;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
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
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One shop for each argument, small enough to work out by hand. */
class ByHandTest {
  /** At speed 1 a unit of work takes 1 of energy, and at speed 2 it takes 2. */
  private static final Machine GEARED =
      new Machine("M1", "M1", List.of(new Speed(1, 1), new Speed(2, 4)), 0.5, 0, Setups.NONE);

  /** Setups are 0 within each pair of jobs and 9 between the pairs, which a matching never pays. */
  @Test
  void theTourOfAMachinePaysForChangingBetweenPairs() {
    Matrix between =
        Matrix.of(new double[][] {{0, 0, 9, 9}, {0, 0, 9, 9}, {9, 9, 0, 0}, {9, 9, 0, 0}});
    Machine machine = Machine.plain("M1").withSetups(new Setups(List.of(), between), false);
    Shop shop =
        new Shop("pairs", jobs(4, 0, Operation.on("M1", 1)), List.of(machine), List.of(), null);

    assertBound(quick(shop), MAKESPAN, 4, "machine load");
    assertBound(deep(shop, MAKESPAN, 30), MAKESPAN, 4 + 9, "tour of a machine");
  }

  /**
   * Four loaded legs take 10 each. The vehicle either waits 15 for the first job and comes back
   * from the sink for 1 and waits again, or fetches the second job and comes back for 10 each.
   */
  @Test
  void theTourOfTheVehicleEitherWaitsOrDrivesEmpty() {
    Shop shop = shuttle(2, 15, 1);

    assertBound(quick(shop), MAKESPAN, 10 + 30 + 10, "machine load");
    assertBound(deep(shop, MAKESPAN, 100), MAKESPAN, 40 + 10 + 10, "tour of the vehicle");
  }

  /**
   * Each of ten jobs cools for 1000, so all are in the shop at once. Two vehicles bring five each
   * in 90, and the last to arrive leaves 1000 later. The fleet's load sees only the short way back
   * from the sink.
   */
  @Test
  void pricedTimeSeesTheWaysBackWhileTheShopFills() {
    Shop base = shuttle(10, 0, 2);
    Operation cooling = new Operation(Map.of("M1", 0.0), null, 1000);
    Shop shop = base.withParts(jobs(10, 0, cooling), base.machines(), base.vehicles());
    Routes routes = new Routes(new CompiledShop(shop));
    WorkLimit limit = new WorkLimit(1e9, () -> 1);
    Objectives poor = Objectives.of(routes.shop.criteria, each -> 1200);

    assertBound(quick(shop), MAKESPAN, 1020, "longest job");
    assertThat(PricedMakespan.atAnyLoad(routes, poor, limit).get(0).attempt(1020, 16, limit))
        .isBetween(1080.0, 90.0 + 1000 + 10);
  }

  /** Three jobs of 10 are due at 10, so one is 10 late and one 20. The heaviest goes first. */
  @Test
  void theBottleneckRanksTheJobs() {
    List<Job> jobs =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                weight -> new Job("J" + weight, 0, List.of(Operation.on("M1", 10)), 10.0, weight))
            .toList();

    assertBound(
        quick(new Shop("queue", jobs, List.of(Machine.plain("M1")), List.of(), null)),
        TARDINESS,
        2 * 10 + 20,
        "bottleneck");
  }

  /** The machine waits until 6. Its 20 of work take 20 of energy, and the wait 3. */
  @Test
  void aMachineWaitsForItsFirstJobAndRunsSlowly() {
    Bounds bounds =
        quick(
            new Shop("late", jobs(2, 6, Operation.on("M1", 10)), List.of(GEARED), List.of(), null));

    assertBound(bounds, IDLE_TIME, 6, "waits of machines");
    assertBound(bounds, ENERGY, 20 + 3, "cheapest speeds");
  }

  /** To end by 15, half of the 20 of work has to run at speed 2. */
  @Test
  void aShortMakespanTakesMoreEnergy() {
    Shop shop =
        new Shop("hurry", jobs(2, 0, Operation.on("M1", 10)), List.of(GEARED), List.of(), null);
    EnergyBound bound = new EnergyBound(new Routes(new CompiledShop(shop)));

    assertThat(bound.by(20)).isCloseTo(20, within(1e-6));
    assertThat(bound.by(15)).isBetween(28.0, 30.0);
  }

  /** Ten hours at power 2 are needed, and each day has four at a price of 1 and the rest at 3. */
  @Test
  void costFillsTheCheapestHoursBeforeTheDeadline() {
    Machine machine = new Machine("M1", "M1", List.of(new Speed(1, 2)), 0, 0, Setups.NONE);
    Tariff tariff =
        new Tariff(null, 24.0, List.of(new Tariff.Price(0, 3), new Tariff.Price(20, 1)));
    Routes routes =
        new Routes(
            new CompiledShop(
                new Shop(
                        "night",
                        jobs(10, 0, Operation.on("M1", 1)),
                        List.of(machine),
                        List.of(),
                        null)
                    .withTariff(tariff)));

    assertBound(QuickBounds.of(routes.shop), COST, 2 * 10, "cheapest hours");
    assertBound(QuickBounds.of(routes, List.of(COST), 24), COST, 2 * (4 + 6 * 3), "cheapest hours");
  }

  /** The machine is 10 from both stores, and the stores are 1 apart. */
  private static Shop shuttle(int jobs, double work, int vehicles) {
    Matrix distances = Matrix.of(new double[][] {{0, 10, 1}, {10, 0, 10}, {1, 10, 0}});
    return new Shop(
        "shuttle",
        jobs(jobs, 0, Operation.on("M1", work)),
        List.of(Machine.plain("M1")),
        IntStream.range(0, vehicles).mapToObj(each -> Vehicle.plain("A" + each)).toList(),
        new Layout(List.of("MW", "M1", "PW"), distances, "MW", "PW"));
  }

  private static List<Job> jobs(int count, double release, Operation operation) {
    return IntStream.range(0, count)
        .mapToObj(job -> new Job("J" + job, release, List.of(operation)))
        .toList();
  }

  private static Bounds quick(Shop shop) {
    return QuickBounds.of(new CompiledShop(shop));
  }

  private static Bounds deep(Shop shop, Criterion criterion, double poorValue) {
    Routes routes = new Routes(new CompiledShop(shop));
    Objectives poor = Objectives.of(routes.shop.criteria, each -> poorValue);
    return DeepBounds.raise(routes, quick(shop), criterion, poor, new WorkLimit(1e8, () -> 1));
  }

  private static void assertBound(
      Bounds bounds, Criterion criterion, double value, String argument) {
    assertThat(bounds.value(criterion)).isCloseTo(value, within(1e-4));
    assertThat(bounds.arguments()).containsEntry(criterion, argument);
  }
}
