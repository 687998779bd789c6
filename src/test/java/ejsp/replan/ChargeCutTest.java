package ejsp.replan;

import static ejsp.replan.HandCharges.OLD;
import static ejsp.replan.HandCharges.SHOP;
import static ejsp.replan.HandCharges.words;
import static ejsp.replan.Replans.at;
import static ejsp.replan.Replans.vehicleDown;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.check.Rule;
import ejsp.schedule.Charge;
import ejsp.schedule.Replan;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.solver.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** States of the schedule that {@link HandCharges} draws, worked out by hand. */
class ChargeCutTest {
  @Test
  void theScheduleKeepsEveryRule() {
    assertThat(Checker.check(SHOP, HandCharges.SCHEDULE).violations())
        .allMatch(fault -> fault.rule() == Rule.WRONG_VALUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | ''                                                   | 0 | 0
          2  | A1 Mill 12 until 4, A2 Mill 12 until 4               | 0 | 0
          4  | A1 Mill 12, A2 Mill 12                               | 0 | 0
          5  | A1 Dock 8 until 6, A2 Mill 12                        | 0 | 1
          6  | A1 Dock 8, A2 Dock 8 until 7                         | 0 | 2
          8  | A1 Dock 20 until 12, A2 Dock 8, C1 until 12          | 1 | 1
          12 | A1 Dock 20, A2 Dock 8                                | 1 | 1
          13 | A1 In 14 until 15, A2 Dock 20 until 18, C1 until 18  | 2 | 0
          16 | A1 Mill 6 until 19, A2 Dock 20 until 18, C1 until 18 | 2 | 0
          22 | A1 Mill 6, A2 Mill 6 until 25                        | 2 | 0
          """)
  void whatHasBegunRunsToItsEnd(double now, String state, int charges, int legs) {
    Situation situation = at(now, SHOP, OLD);
    Replan replan = situation.replan();

    assertThat(words(situation)).isEqualTo(state);
    assertThat(replan.past().charges())
        .isEqualTo(HandCharges.SCHEDULE.charges().subList(0, charges));
    assertThat(replan.old().charges())
        .isEqualTo(HandCharges.SCHEDULE.charges().subList(charges, 2));
    assertThat(replan.preparations().charges()).hasSize(legs);
    assertThat(replan.repaired().objectives().makespan()).isEqualTo(26);
    assertThat(Replans.warnings(now, SHOP, OLD)).isEmpty();
  }

  /** A1 now charges from 6 to 18, and A2 behind it until 30. */
  @Test
  void aSlowerChargePushesBackTheNextAtItsCharger() {
    assertThat(words(at(20, HandCharges.with(new Battery(20, 1)), OLD)))
        .isEqualTo("A1 In 14 until 21, A2 Dock 20 until 30, C1 until 30");
  }

  /** A1 comes from In, 4-7, with 14 left. A2 does not take the charger before 12, as planned. */
  @Test
  void aTripThatIsGoneShortensTheNextCharge() {
    assertThat(words(at(8, HandCharges.without("J1"), OLD)))
        .isEqualTo("A1 Dock 20 until 10, A2 Dock 8, C1 until 10");
    assertThat(words(at(11, HandCharges.without("J1"), OLD))).isEqualTo("A1 Dock 20, A2 Dock 8");
  }

  @Test
  void aChargeWhoseTripIsGoneIsMadeOnlyIfItHasBegun() {
    assertThat(words(at(8, HandCharges.without("J3"), OLD)))
        .isEqualTo("A1 Dock 20 until 12, A2 Dock 8, C1 until 12");
    assertThat(at(3, HandCharges.without("J3"), OLD).replan().repaired().charges())
        .containsExactly(new Charge("A2", "C1", 1, 4, 6, 12));
  }

  /** A1 drives 30-32, charges until 38 and brings J3 at 45. J4 stays behind that at the mill. */
  @Test
  void aLegToTheChargerThatMeetsABreakdownIsMadeAfterIt() {
    Situation situation = at(5, SHOP, OLD, vehicleDown("A1", 5, 30));

    assertThat(words(situation)).isEqualTo("A1 Mill 12, A2 Mill 12");
    assertThat(situation.replan().repaired().charges())
        .contains(new Charge("A1", "C1", 1, 30, 32, 38));
    assertThat(situation.replan().repaired().objectives().makespan()).isEqualTo(47);
  }

  /** A1 sets off at 30, and brings J3 at 37. */
  @Test
  void chargingGoesOnThroughABreakdown() {
    Situation situation = at(8, SHOP, OLD, vehicleDown("A1", 8, 30));

    assertThat(words(situation)).isEqualTo("A1 Dock 20 until 12, A2 Dock 8, C1 until 12");
    assertThat(situation.replan().repaired().objectives().makespan()).isEqualTo(39);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4.5 | A1 Mill 12, A2 Dock 8 until 6.5
          8   | A1 Dock 20 until 12, A2 Dock 8, C1 until 12
          13  | A1 Dock 20, A2 Dock 20 until 18, C1 until 18
          16  | A1 In 14, A2 Dock 20 until 18, C1 until 18
          """)
  void aBreakdownSoonAfterAReplanGivesBackTheEnergyOfAnAbandonedLeg(double first, String state) {
    Result earlier = Replans.repaired(at(first, SHOP, OLD));
    double now = first + 0.25;

    assertThat(words(at(now, SHOP, earlier, vehicleDown("A1", now, 30)))).isEqualTo(state);
    assertThat(Replans.warnings(now, SHOP, earlier, vehicleDown("A1", now, 30))).isEmpty();
  }

  @Test
  void aChargeThatWasRunningAtTheLastReplanFollowsTodaysBattery() {
    Situation second =
        at(9, HandCharges.with(new Battery(20, 1)), Replans.repaired(at(8, SHOP, OLD)));

    assertThat(words(second)).isEqualTo("A1 Dock 20 until 18, A2 Dock 8, C1 until 18");
    assertThat(second.replan().past().charges())
        .containsExactly(new Charge("A1", "C1", 1, 4, 6, 18));
  }

  /** Only the result's own state lets the leg of A1 be abandoned. */
  @Test
  void aStateThatAFileHasRoundedIsStillTheResultsOwn() {
    Situation first = at(4.5, SHOP, OLD);
    State exact = first.replan().state();
    Map<String, State.OfVehicle> rounded = new HashMap<>(exact.vehicles());
    rounded.put("A1", new State.OfVehicle("Dock", 6.00001, Math.nextUp(8.0)));
    Shop file = SHOP.withState(new State(4.5, exact.jobs(), exact.machines(), rounded));

    assertThat(words(at(5, file, Replans.repaired(first), vehicleDown("A1", 5, 30))))
        .startsWith("A1 Mill 12,");
  }

  /** J1 leaves 1 of the 9, and the leg to the dock takes 4. From empty, the charge takes 10. */
  @Test
  void aBatteryThatWouldHaveRunOutGetsAWarning() {
    State low = new State(0, Map.of(), Map.of(), Map.of("A1", new State.OfVehicle(null, 0, 9.0)));

    assertThat(words(at(8, SHOP.withState(low), OLD)))
        .isEqualTo("A1 Dock 20 until 16, A2 Dock 8, C1 until 16");
    assertThat(Replans.warnings(8, SHOP.withState(low), OLD))
        .singleElement()
        .asString()
        .contains("the battery of A1 does not last for its leg at 4");
  }

  @Test
  void aChargeAtAChargerThatIsGoneCountsAsMadeIfItHasBegun() {
    Shop moved = SHOP.withChargers(List.of(new Charger("C2", "In")));
    Situation situation = at(8, moved, OLD);

    assertThat(words(situation)).isEqualTo("A1 Mill 20 until 12, A2 Mill 12");
    assertThat(situation.replan().repaired().charges())
        .containsExactly(new Charge("A2", "C2", 1, 8, 12, 20));
    assertThat(Replans.warnings(8, moved, OLD))
        .singleElement()
        .asString()
        .contains("charges at C1");
  }

  /** Both drive straight from the mill to In, which takes 4. */
  @Test
  void vehiclesThatNoLongerHaveABatteryDoNotCharge() {
    assertThat(words(at(13, HandCharges.with(null), OLD))).isEqualTo("A1 In until 16, A2 Mill");
  }

  /** The state has A1 charged and back at In. Only the charge of A2 is still to come. */
  @Test
  void aStateOfThePlantSaysWhichChargesAreOver() {
    State.OfJob milled = new State.OfJob(1, "Mill", 0);
    State tracked =
        new State(
            11,
            Map.of("J1", milled, "J2", milled),
            Map.of(),
            Map.of(
                "A1",
                new State.OfVehicle("In", 0, 15.0),
                "A2",
                new State.OfVehicle("Dock", 0, 10.0)));

    assertThat(words(at(16, SHOP.withState(tracked), OLD)))
        .isEqualTo("A1 Mill 7 until 19, A2 Dock 20 until 17, C1 until 17");
  }
}
