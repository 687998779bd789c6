package ejsp.replan;

import static ejsp.replan.Replans.at;
import static ejsp.replan.Replans.machineDown;
import static ejsp.replan.Replans.repaired;
import static ejsp.replan.Replans.vehicleDown;
import static ejsp.testing.HandShop.SHOP;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.schedule.Changes;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import ejsp.shop.Vehicle;
import ejsp.solver.Result;
import ejsp.testing.HandShop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** States of the schedule that {@link HandShop} draws, worked out by hand. */
class CutTest {
  private static final Result OLD = Replans.resultOf(SHOP, HandShop.SCHEDULE);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0  | ''
          4  | J1 0 M1, A1 M1
          5  | J1 0 M1, M1 J1 until 6, A1 MW until 12
          6  | J1 0 M1, M1 J1, A1 MW until 12
          8  | J1 1 M1 until 11, M1 J1 until 11, A1 MW until 12
          13 | J1 1 M1, J2 0 M2 until 24, M1 J1, A1 M2 until 24
          30 | J1 1 M2, J2 1 M2 until 35, M1 J1, M2 J2 until 35, A1 M2
          47 | J1 2 PW until 49, J2 1 PW, M1 J1, M2 J1, A1 PW until 49
          """)
  void whatHasBegunRunsToItsEnd(double now, String state) {
    assertThat(words(at(now, SHOP, OLD))).isEqualTo(state);
  }

  /**
   * M2 sets up from 40 to 43 and works until 51, then 56 and 62. A1 drives three legs of 3 at power
   * 4, and stands for the other 26 of its 35 at power 2. The work is 14 x 5, the setups 8 x 2.
   */
  @Test
  void anOperationThatMeetsABreakdownIsDoneAgainAfterIt() {
    Situation situation = at(30, SHOP, OLD, machineDown("M2", 30, 40));

    assertThat(words(situation)).isEqualTo("J1 1 M2, J2 0 M2, M1 J1, A1 M2");
    assertThat(situation.replan().repaired().objectives()).isEqualTo(new Objectives(65, 0, 174));
    assertThat(
            Changes.of(situation.shop(), situation.replan(), situation.replan().repaired())
                .delays())
        .containsExactly(
            new Changes.Delay(SHOP.jobs().get(0), 49, 65),
            new Changes.Delay(SHOP.jobs().get(1), 38, 54));
  }

  @Test
  void soIsOneThatWasRunningAtTheReplanBefore() {
    Result first = repaired(at(28, SHOP, OLD));

    Situation second = at(30, SHOP, first, machineDown("M2", 30, 40));

    assertThat(words(second)).isEqualTo("J1 1 M2, J2 0 M2, M1 J1, A1 M2");
    assertThat(second.replan().past().operations())
        .containsExactly(HandShop.SCHEDULE.operations().get(0));
    assertThat(second.replan().repaired().objectives()).isEqualTo(new Objectives(65, 0, 174));
  }

  @Test
  void aJobOnAVehicleThatBreaksDownIsStillAtItsOrigin() {
    String state = "J1 1 M1, M1 J1, A1 MW";

    assertThat(words(at(14, SHOP, OLD, vehicleDown("A1", 14, 20)))).isEqualTo(state);
    assertThat(words(at(14, SHOP, repaired(at(13, SHOP, OLD)), vehicleDown("A1", 14, 20))))
        .isEqualTo("J1 1 M1, J2 0 MW, M1 J1, A1 MW");
  }

  /** At speed 2, J1 now ends at 36. A1 has come for it, and waits. */
  @Test
  void aLongerTimePushesWorkBackAlsoAfterAnEarlierReplan() {
    Shop slow = withFirstJob(Operation.on("M1", 60), Operation.on("M2", 6));
    String state = "J1 1 M1 until 36, J2 1 M2 until 35, M1 J1 until 36, M2 J2 until 35, A1 M1";

    assertThat(words(at(30, slow, OLD))).isEqualTo(state);
    assertThat(words(at(30, slow, repaired(at(8, SHOP, OLD))))).isEqualTo(state);
  }

  /** Alone, J1 could be done by 37. But its setup was planned for 35, and its work for 40. */
  @Test
  void aCancelledJobIsLeftOutAndNothingRunsEarlierThanPlanned() {
    List<Machine> machines =
        SHOP.machines().stream()
            .map(
                each ->
                    each.withSetups(
                        new Setups(each.setups().first().subList(0, 1), Matrix.EMPTY), false))
            .toList();
    Shop alone = SHOP.withParts(SHOP.jobs().subList(0, 1), machines, SHOP.vehicles());

    assertThat(words(at(37, alone, OLD))).isEqualTo("J1 1 M2, M1 J1, M2 J1, A1 M2");
  }

  /** A1 takes J1 from PW back to M1 once all else is done: 5 away, with no setup. */
  @Test
  void aStepAddedToARouteGoesBehindTheOldWork() {
    Shop longer =
        withFirstJob(Operation.on("M1", 10), Operation.on("M2", 6), Operation.on("M1", 8));

    Situation situation = at(47, longer, OLD);

    assertThat(situation.replan().repaired().operations())
        .containsExactly(new Processing("J1", 3, "M1", 2, 54, 54, 58));
  }

  @Test
  void theTripsOfAVehicleThatIsGoneCountIfBegunAndElseGoToAnother() {
    Shop other = SHOP.withParts(SHOP.jobs(), SHOP.machines(), List.of(Vehicle.plain("B")));
    List<String> warnings = new ArrayList<>();

    Situation situation = Situation.of(other, OLD, HandShop.SCHEDULE, 30, List.of(), warnings::add);

    assertThat(words(situation)).isEqualTo("J1 1 M2, J2 1 M2 until 35, M1 J1, M2 J2 until 35");
    assertThat(situation.replan().repaired().transports())
        .containsExactly(
            new Transport("J2", 2, "B", 1, 30, 36, 39), new Transport("J1", 3, "B", 1, 39, 46, 49));
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("uses A1, which the shop no longer has");
  }

  /** The plant says that J1 has not left M1, though it was to be at M2 by 28. */
  @Test
  void aStateThatThePlantGivesIsBelieved() {
    State given =
        new State(
            30,
            Map.of("J1", new State.OfJob(1, "M1", 0), "J2", new State.OfJob(1, "PW", 0)),
            Map.of(),
            Map.of());

    for (Result old : List.of(OLD, repaired(at(29, SHOP, OLD)))) {
      Situation situation = at(30, SHOP.withState(given), old);

      assertThat(situation.shop().state()).isEqualTo(given);
      assertThat(situation.replan().repaired().operations())
          .containsExactly(new Processing("J1", 2, "M2", 1, 36, 37, 43));
    }
  }

  @Test
  void aDowntimeLastsThroughLaterReplansUntilItIsTakenBack() {
    Result first = repaired(at(30, SHOP, OLD, machineDown("M2", 30, 100)));

    assertThat(outagesOfM2(at(40, SHOP, first))).containsExactly(new Stretch(30, 100));
    Situation mended = at(40, first.shopFrom(SHOP), first, machineDown("M2", 40, 40));
    assertThat(outagesOfM2(mended)).containsExactly(new Stretch(30, 40));
    assertThat(mended.replan().repaired().objectives().makespan()).isEqualTo(65);
  }

  private static List<Stretch> outagesOfM2(Situation situation) {
    return situation.shop().machines().get(1).availability().outages();
  }

  private static Shop withFirstJob(Operation... route) {
    return SHOP.withParts(
        List.of(new Job("J1", 0, List.of(route)), SHOP.jobs().get(1)),
        SHOP.machines(),
        SHOP.vehicles());
  }

  private static String words(Situation situation) {
    State state = situation.shop().standing();
    StringJoiner words = new StringJoiner(", ");
    state
        .jobs()
        .forEach(
            (id, job) ->
                words.add(id + " " + job.done() + " " + job.location() + until(job.ready())));
    state
        .machines()
        .forEach(
            (id, machine) -> words.add(id + " " + machine.setUpFor() + until(machine.ready())));
    state
        .vehicles()
        .forEach(
            (id, vehicle) -> words.add(id + " " + vehicle.location() + until(vehicle.ready())));
    return words.toString();
  }

  private static String until(double ready) {
    return ready == 0 ? "" : " until " + (long) ready;
  }
}
