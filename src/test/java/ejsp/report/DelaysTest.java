package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.check.Verdict;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.OpenHours;
import ejsp.plan.Plan;
import ejsp.schedule.Charge;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.State;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds up a late job where vehicles charge and tasks wait for prices. */
class DelaysTest {

  /** The leg and the charge take 5, the wait for the charger 4, and the empty leg after them 3. */
  @Test
  void aChargeIsToldFromTheVehicle() {
    assertHeldUp(OneCharge.SHOP, OneCharge.millingAt(OneCharge.SHOP, 14), "AGV to charge", 5, 7);
  }

  /** The charger is free from 8, and it is all one whether the vehicle sets off at 0 or at 7. */
  @Test
  void aBusyChargerIsToldFromTheCharge() {
    State state = OneCharge.SHOP.standing();
    Shop shop =
        OneCharge.SHOP.withState(
            new State(
                0,
                state.jobs(),
                state.machines(),
                state.vehicles(),
                Map.of(OneCharge.CHARGER, new State.OfCharger(8))));
    for (double setOff : new double[] {0, 7}) {
      Schedule schedule =
          new Schedule(
              new Objectives(19, 17, 43),
              null,
              List.of(new Processing("Shaft", 1, "Mill", 1, 17, 17, 19)),
              List.of(new Transport("Shaft", 1, "AGV", 1, 12, 15, 17)),
              List.of(new Charge("AGV", OneCharge.CHARGER, 1, setOff, 8, 12)));
      assertHeldUp(shop, schedule, "a turn at " + OneCharge.CHARGER, 7, 8);
    }
  }

  /** The milling could start at 14. */
  @Test
  void aWaitIsForALowerPriceOnlyIfItSaves() {
    Shop falling = OneCharge.pricedAt(1);
    assertHeldUp(falling, OneCharge.millingAt(falling, 20), "a lower price", 6, 12);
    Shop rising = OneCharge.pricedAt(5);
    assertHeldUp(rising, OneCharge.millingAt(rising, 20), "a planned later start", 6, 12);
  }

  /** The mill stands idle until 20, and then the second job waits 2 for the first. */
  @Test
  void aJobBehindOneThatWaitsForAPriceWaitsForThatToo() {
    List<Job> jobs =
        List.of(
            new Job("First", 0, List.of(Operation.on("Mill", 2))),
            new Job("Shaft", 0, List.of(Operation.on("Mill", 2))).withDue(10.0, 1));
    Shop shop =
        new Shop("queue", jobs, OneCharge.SHOP.machines(), List.of(), null)
            .withTariff(OneCharge.pricedAt(1).tariff());
    Schedule schedule =
        new Schedule(
            new Objectives(24, 20, 40),
            null,
            List.of(
                new Processing("First", 1, "Mill", 1, 20, 20, 22),
                new Processing("Shaft", 1, "Mill", 1, 22, 22, 24)),
            List.of());
    assertHeldUp(shop, schedule, "a lower price", 20, 2);
  }

  @Test
  void noJobWaitsForAPriceInAPlanThatStartsAsEarlyAsPossible() {
    RandomWaits.forEach(
        200,
        (result, seed) -> {
          CompiledShop compiled = new CompiledShop(result.shop);
          Schedule earliest =
              new Decoder(compiled).decode(Plan.earliest(compiled, result.schedules.get(0)));
          assertThat(earliest.objectives().makespan())
              .as("seed %s", seed)
              .isLessThan(result.points().get(0).makespan() + 1e-6);
          assertThat(putOff(compiled, earliest)).as("seed %s", seed).isLessThan(1e-4);
        });
  }

  /** The open time in which machines and vehicles put tasks off. */
  private static double putOff(CompiledShop compiled, Schedule schedule) {
    Shop shop = compiled.shop;
    Map<Integer, List<TimedTask>> routes =
        new TaskLists(shop)
            .of(schedule).stream()
                .sorted(TimedTask.ALONG_THE_ROUTE)
                .collect(Collectors.groupingBy(TimedTask::job));
    Delays delays = new Delays(compiled, schedule, routes.values());
    OpenHours[] hours = OpenHours.byResource(shop);
    return IntStream.range(0, hours.length)
        .mapToDouble(
            at ->
                delays.of(at, 0, Double.MAX_VALUE).stream()
                    .filter(delay -> delay.holder() >= new Holders(shop).laterStart(true))
                    .mapToDouble(delay -> hours[at].between(delay.from(), delay.to()))
                    .sum())
        .sum();
  }

  private static void assertHeldUp(
      Shop shop, Schedule stated, String holder, double longest, double others) {
    Verdict verdict = Checker.check(shop, stated);
    assertThat(verdict.violations()).isEmpty();
    Holdup holdup =
        new Holdups(shop).in(stated.withValues(verdict.objectives(), verdict.energy())).get(0);
    assertThat(new Holders(shop).names().get(holdup.holder())).isEqualTo(holder);
    assertThat(List.of(holdup.longestWait(), holdup.otherWaits())).containsExactly(longest, others);
  }
}
