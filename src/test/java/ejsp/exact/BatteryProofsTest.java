package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.exact.cpsat.CpSat;
import ejsp.exact.milp.Milp;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.shop.Battery;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import ejsp.testing.RandomEnergy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** CP-SAT on shops with batteries. */
class BatteryProofsTest {
  private static final List<Shop> SHOPS =
      TinyEnergy.withBatteries(Integer.getInteger("ejsp.shops", 20));

  static List<String> cases() {
    return Cases.BATTERIES;
  }

  static IntStream shops() {
    return IntStream.range(0, SHOPS.size());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void provesTheFirstPoint(String name) {
    Proven.assertFirstRowOfCase(name, Double.POSITIVE_INFINITY);
  }

  @Test
  void findsTheWholeFrontOfTwoVehiclesAtOneCharger() {
    String name = "plant/battery-one-charger";

    Result result = Solving.front(new CpSat(), Request.of(Cases.shop(name)));

    Solving.assertSamePoints(result.points(), Cases.front(name));
    assertThat(result.proof().completeFront()).isTrue();
  }

  /** Every third shop has a tariff too, which changes nothing while cost is not asked for. */
  @ParameterizedTest
  @MethodSource("shops")
  void agreesWithExhaustiveSearch(int index) {
    Shop plain = SHOPS.get(index);
    Shop shop = index % 3 == 1 ? RandomEnergy.withTariff(plain, index) : plain;
    Request request = Request.of(shop).withCriteria(Proven.anyPriority(plain, index));

    DeadlineProofsTest.assertAgreement(new CpSat(), request, Exhaustive.front(plain), index);
  }

  @Test
  void theHybridsProverReturnsAPlanWithItsCharges() {
    CompiledShop shop = new CompiledShop(Cases.shop("plant/battery"));

    Prover.Finding finding =
        ProverTest.prove(shop, RandomEnergy.plan(shop, 1), Control.unlimited());

    assertThat(finding.bounds().value(Objective.MAKESPAN)).isEqualTo(105.25);
    assertThat(new Decoder(shop).evaluate(finding.plan()).makespan()).isEqualTo(105.25);
  }

  /** Such a charging power leaves no tick that divides the charges. */
  @Test
  void boundsStayTrueWhereChargesAreRounded() {
    for (Shop whole : SHOPS.subList(0, SHOPS.size() / 4)) {
      List<Vehicle> fleet =
          whole.vehicles().stream()
              .map(
                  each ->
                      each.battery() == null
                          ? each
                          : each.withBattery(new Battery(each.battery().capacity(), 3 * Math.PI)))
              .toList();
      Shop shop = whole.withParts(whole.jobs(), whole.machines(), fleet);
      List<Objectives> front = Exhaustive.front(shop);
      if (!front.isEmpty()) {
        Result result =
            Solving.optimum(
                new CpSat(),
                Request.of(shop)
                    .withCriteria(List.of(Objective.MAKESPAN))
                    .withEvaluations(300_000));

        Proven.assertNoBoundIsBeaten(result, front.get(0));
        assertThat(result.points().get(0).makespan())
            .as(shop.name())
            .isCloseTo(front.get(0).makespan(), within(1e-5));
      }
    }
  }

  @Test
  void theMilpRefusesBatteries() {
    assertThatThrownBy(() -> Solving.optimum(new Milp(), Request.of(Cases.shop("plant/battery"))))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("the MILP cannot take batteries; CP-SAT can");
  }
}
