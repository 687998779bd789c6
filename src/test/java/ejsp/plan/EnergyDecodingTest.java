package ejsp.plan;

import static ejsp.schedule.Criteria.COST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.check.Checker;
import ejsp.io.ResultFiles;
import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Availability;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Stretch;
import ejsp.shop.Tariff;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import ejsp.testing.Cases;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The decoder under tariffs and with batteries. */
class EnergyDecodingTest {
  private static final int SHOPS = Integer.getInteger("ejsp.shops", 400);

  static Stream<String> cases() {
    return Stream.concat(Cases.BATTERIES.stream(), Cases.TARIFFS.keySet().stream());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void anOptimalScheduleFromElsewhereDecodesToItsStatedValues(String name) {
    Shop shop = Cases.shop(name);
    Path file = Path.of(Cases.path(name).toString().replace(".json", ".result.json"));
    Schedule stated = ResultFiles.read(file).solutions().get(0);
    CompiledShop compiled = new CompiledShop(shop);
    assertThat(Checker.check(shop, stated).violations()).isEmpty();
    Objectives decoded = new Decoder(compiled).evaluate(Plan.of(compiled, stated));
    assertThat(Cases.agree(decoded, stated.objectives())).as("%s", decoded).isTrue();
  }

  @Test
  void theCheckerAgreesAndARecoveredPlanIsNeverWorse() {
    int charges = 0;
    for (int seed = 0; seed < SHOPS; seed++) {
      CompiledShop shop = new CompiledShop(RandomEnergy.any(seed));
      Decoder decoder = new Decoder(shop);
      for (Plan plan : List.of(RandomShops.plan(shop, seed), RandomEnergy.plan(shop, seed))) {
        Schedule schedule = decoder.decode(plan);
        if (schedule.objectives().exist()) {
          charges += schedule.charges().size();
          assertThat(Checker.check(shop.shop, schedule).violations()).as("seed " + seed).isEmpty();
          assertThat(decoder.decode(decoder.settled(plan))).as("seed " + seed).isEqualTo(schedule);
          Objectives recovered = decoder.evaluate(Plan.of(shop, schedule));
          assertThat(recovered.covers(schedule.objectives())).as("seed " + seed).isTrue();
          Schedule earliest = decoder.decode(Plan.earliest(shop, schedule));
          assertThat(Checker.check(shop.shop, earliest).violations()).as("seed " + seed).isEmpty();
          assertThat(earliest.objectives().makespan())
              .as("seed " + seed)
              .isLessThanOrEqualTo(recovered.makespan() + 1e-9);
        }
      }
    }
    assertThat(charges).isGreaterThan(SHOPS);
  }

  @Test
  void aFlatTariffCostsPriceTimesEnergy() {
    for (int seed = 0; seed < SHOPS; seed++) {
      Shop shop = RandomEnergy.any(seed).withTariff(Tariff.flat("EUR", 0.25));
      CompiledShop compiled = new CompiledShop(shop);
      Objectives values = new Decoder(compiled).evaluate(RandomEnergy.plan(compiled, seed));
      double perEnergy = shop.units().equals(Units.NONE) ? 0.25 : 0.25 / 60;
      if (values.exist()) {
        assertThat(values.get(COST)).isCloseTo(perEnergy * values.energy(), within(1e-7));
      }
    }
  }

  @Test
  void aBatteryThatNeverRunsLowChangesNothing() {
    LongStream.range(0, SHOPS)
        .mapToObj(seed -> RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed))
        .forEach(
            shop -> {
              CompiledShop plain = new CompiledShop(shop);
              CompiledShop charged = new CompiledShop(RandomEnergy.withBatteries(shop, 1, 1000));
              Plan plan = RandomShops.plan(plain, 1);
              assertThat(new Decoder(charged).decode(plan))
                  .isEqualTo(new Decoder(plain).decode(plan));
            });
  }

  /**
   * Each leg takes 10 in time and 20 from a battery of 70. After the first job's trip 50 are left,
   * and the second takes 40. That is enough if it is the last, but not to get back for a third.
   */
  @Test
  void thePlainRuleChargesOnlyIfTheBatteryWouldNotLast() {
    assertThat(shuttle(2).charges()).isEmpty();
    Schedule three = shuttle(3);
    assertThat(three.charges()).containsExactly(new Charge("A", "C", 1, 10, 20, 28));
    assertThat(three.objectives().makespan()).isEqualTo(59);
  }

  /**
   * The machine is open from 6 to 14 each day, at 1 until 10 and at 3 from then: 16 a day for its
   * standby. The work draws 2 from 6 to 7, and the break takes two whole days out.
   */
  @ParameterizedTest
  @CsvSource({"10, 130", "100000, 1599970", "10000000, 159999970"})
  void standbyIsPricedInOpenTimeHoweverFarTheWorkIs(double days, double cost) {
    Machine machine =
        new Machine("M", "M", List.of(new Speed(1, 2)), 1, 0, Setups.NONE)
            .withAvailability(new Availability("days", List.of(new Stretch(48, 96)), List.of()));
    Shop shop =
        new Shop(
                "far",
                List.of(new Job("J", 24 * days, List.of(Operation.on("M", 1)))),
                List.of(machine),
                List.of(),
                null,
                Units.NONE,
                null,
                List.of(),
                List.of(),
                List.of(new ShiftCalendar("days", 24, List.of(new Stretch(6, 14)))))
            .withTariff(
                new Tariff(null, 24.0, List.of(new Tariff.Price(0, 1), new Tariff.Price(10, 3))));
    Schedule schedule = inOrder(shop);
    assertThat(schedule.objectives().get(COST)).isCloseTo(cost, within(1e-5));
    assertThat(Checker.check(shop, schedule).violations()).isEmpty();
  }

  private static Schedule shuttle(int jobs) {
    Vehicle vehicle = new Vehicle("A", List.of(new Speed(1, 2)), 0).withBattery(new Battery(70, 5));
    return inOrder(
        new Shop(
                "shuttle",
                LongStream.range(0, jobs)
                    .mapToObj(job -> new Job("J" + job, 0, List.of(Operation.on("M", 1))))
                    .toList(),
                List.of(new Machine("M", "M", Speed.DEFAULT, 0, 0, Setups.NONE)),
                List.of(vehicle),
                new Layout(
                    List.of("In", "M"),
                    Matrix.of(new double[] {0, 10}, new double[] {10, 0}),
                    "In",
                    null))
            .withChargers(List.of(new Charger("C", "In"))));
  }

  private static Schedule inOrder(Shop shop) {
    CompiledShop compiled = new CompiledShop(shop);
    int[] order = IntStream.range(0, compiled.taskCount).toArray();
    return new Decoder(compiled)
        .decode(new Plan(order, compiled.firstChoices(), new int[order.length]));
  }
}
