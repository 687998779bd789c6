package ejsp.replan;

import static ejsp.replan.Replans.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.check.Checker;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Charge;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.schedule.Transport;
import ejsp.shop.Battery;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.State;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.RandomEnergy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the repaired and the settled schedules keep of charges and waits. */
class EnergyRepairTest {
  /** Two jobs of 10 on a machine of power 1. The price falls from 5 to 1 at 20. */
  private static final Shop NIGHT =
      new Shop(
              "night",
              Stream.of("J1", "J2")
                  .map(id -> new Job(id, 0, List.of(Operation.on("M1", 10))))
                  .toList(),
              List.of(new Machine("M1", "M1", List.of(new Speed(1, 1)), 0, 0, Setups.NONE)),
              List.of(),
              null)
          .withTariff(
              new Tariff("EUR", null, List.of(new Tariff.Price(0, 5), new Tariff.Price(20, 1))));

  private static final Result WAITING = Replans.resultOf(NIGHT, night("J1", "J2", 20));

  @Test
  void theRepairKeepsWaitingForTheCheapHours() {
    Schedule repaired = at(5, NIGHT, WAITING).replan().repaired();

    assertThat(repaired.operations()).isEqualTo(WAITING.solutions().get(0).operations());
    assertThat(repaired.objectives().get(Criteria.COST)).isEqualTo(20);
  }

  @Test
  void withoutTheTariffItWaitsNoLonger() {
    assertThat(at(5, NIGHT.withTariff(null), WAITING).replan().repaired().objectives().makespan())
        .isEqualTo(25);
  }

  /** It ends at 40, and is cheaper than any schedule that ends by 30. */
  @Test
  void aRepairedSchedulePastTheDeadlineIsNoSolution() {
    Situation situation = at(5, NIGHT, WAITING);
    Request cheapest =
        Request.of(situation.shop()).withCriteria(List.of(Criteria.COST)).withEvaluations(2000);

    assertThat(Replans.solved(situation, cheapest).points().get(0).get(Criteria.COST))
        .isEqualTo(20);
    assertThat(Replans.solved(situation, cheapest.withDeadline(30)).points())
        .singleElement()
        .matches(point -> point.makespan() <= 30);
  }

  /** The old order, which ran from 0, fits the cheap hours only if its first job waits as well. */
  @Test
  void settlingTakesBackASwapAndKeepsTheWait() {
    CompiledShop shop = new CompiledShop(NIGHT);
    Schedule early = night("J1", "J2", 0);
    Baseline old = new Baseline(shop, Plan.of(shop, early), Tasks.of(early));
    Request cheapest = Request.of(NIGHT).withCriteria(List.of(Criteria.COST)).withDeadline(40);
    Settling settling =
        new Settling(old, cheapest, Plan.of(shop, night("J2", "J1", 20)), tries -> true);

    settling.run();

    assertThat(new Decoder(shop).decode(settling.plan()).operations())
        .isEqualTo(night("J1", "J2", 20).operations());
  }

  @Test
  void settlingLosesNoCostAndKeepsTheDeadline() {
    int closer = 0;
    for (int seed = 0; seed < 60; seed++) {
      CompiledShop shop = new CompiledShop(RandomEnergy.any(seed));
      Decoder decoder = new Decoder(shop);
      Schedule repaired = decoder.decode(RandomEnergy.plan(shop, seed));
      Schedule found = decoder.decode(RandomEnergy.plan(shop, ~seed));
      if (!repaired.objectives().exist() || !found.objectives().exist()) {
        continue;
      }
      var aim = shop.pricing == null ? Criteria.named("energy") : Criteria.COST;
      double deadline = found.objectives().makespan();
      Baseline old = new Baseline(shop, Plan.of(shop, repaired), Tasks.of(repaired));
      Request request = Request.of(shop.shop).withCriteria(List.of(aim)).withDeadline(deadline);
      Settling settling = new Settling(old, request, Plan.of(shop, found), tries -> tries < 300);

      settling.run();

      Schedule settled = decoder.decode(settling.plan());
      var verdict = Checker.check(shop.shop, settled);
      assertThat(verdict.violations()).isEmpty();
      assertThat(verdict.objectives().get(aim)).isLessThan(found.objectives().get(aim) + 1e-5);
      assertThat(verdict.objectives().makespan()).isLessThan(deadline + 1e-5);
      assertThat(old.to(Plan.of(shop, settled))).isEqualTo(settling.distance());
      closer += settling.distance().equals(old.to(Plan.of(shop, found))) ? 0 : 1;
      assertThat(decoder.evaluate(PriceWaits.loosened(shop, settling.plan())).get(aim))
          .matches(value -> Objectives.same(value, settled.objectives().get(aim)));
    }
    assertThat(closer).isGreaterThan(30);
  }

  /** The second trips take 16 of the 12 that are left, so both vehicles go to the dock first. */
  @Test
  void theRepairChargesWhereItMust() {
    Schedule old = HandCharges.SCHEDULE;
    Result uncharged =
        Replans.resultOf(
            HandCharges.SHOP,
            new Schedule(old.objectives(), null, old.operations(), old.transports()));

    assertThat(at(2, HandCharges.SHOP, uncharged).replan().repaired().charges())
        .containsExactly(new Charge("A1", "C1", 1, 4, 6, 12), new Charge("A2", "C1", 1, 4, 12, 18));
  }

  /** At top speed the first trip takes 8 of 13. Only slowly do all three legs fit, with 12. */
  @Test
  void aSearchStepsInIfTheOldOrderEmptiesTheBattery() {
    Shop two = HandCharges.without("J3", "J4").withChargers(List.of());
    Vehicle cart =
        new Vehicle("A1", List.of(new Speed(1, 1), new Speed(2, 4)), 0)
            .withBattery(new Battery(13, 1));
    Shop shop = two.withParts(two.jobs(), two.machines(), List.of(cart));
    Result fast =
        Replans.resultOf(
            shop,
            new Schedule(
                new Objectives(7, 0, 0),
                null,
                List.of(HandCharges.milled("J1", 2), HandCharges.milled("J2", 6)),
                List.of(
                    new Transport("J1", 1, "A1", 2, 0, 0, 2),
                    new Transport("J2", 1, "A1", 2, 2, 4, 6))));

    assertThat(at(0, shop, fast).replan().repaired().objectives().makespan()).isEqualTo(13);
    assertThat(Replans.warnings(0, shop, fast)).singleElement().asString().contains("short search");
  }

  @Test
  void aFleetThatGetsToNoChargerIsNamedAsTheCause() {
    State.OfVehicle empty = new State.OfVehicle("Mill", 0, 1.0);
    Shop shop =
        HandCharges.SHOP.withState(
            new State(0, Map.of(), Map.of(), Map.of("A1", empty, "A2", empty)));

    assertThatThrownBy(() -> at(0, shop, HandCharges.OLD))
        .isInstanceOf(NoScheduleException.class)
        .hasMessageContaining("a battery runs out");
  }

  private static Schedule night(String first, String second, double start) {
    return new Schedule(
        new Objectives(start + 20, start, 20),
        null,
        List.of(
            new Processing(first, 1, "M1", 1, start, start, start + 10),
            new Processing(second, 1, "M1", 1, start + 10, start + 10, start + 20)),
        List.of());
  }
}
