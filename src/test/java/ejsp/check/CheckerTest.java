package ejsp.check;

import static ejsp.testing.HandShop.SCHEDULE;
import static ejsp.testing.HandShop.SHOP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import ejsp.schedule.Energy;
import ejsp.schedule.Objective;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckerTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void recomputesTheValuesWorkedOutByHand() {
    assertThat(Checker.check(SHOP, SCHEDULE))
        .isEqualTo(
            new Verdict(List.of(), new Objectives(49, 28, 354), new Energy(190, 22, 30, 88, 24)));
  }

  @Test
  void acceptsSlack() {
    assertThat(
            Checker.check(SHOP, with(3, new Transport("J2", 2, "A1", 1, 30, 35, 38))).violations())
        .isEmpty();
  }

  static Stream<Arguments> brokenSchedules() {
    return Stream.of(
        arguments(
            Rule.MISSING_TASK,
            "job J1 step 2 is not scheduled",
            operations(list -> list.remove(2))),
        arguments(Rule.MISSING_TASK, "job J1 from M2 to PW", transports(list -> list.remove(4))),
        arguments(
            Rule.REPEATED_TASK, "job J1 step 1 on M1", operations(list -> list.add(list.get(0)))),
        arguments(
            Rule.NEEDLESS_TASK,
            "job J9",
            operations(list -> list.add(new Processing("J9", 1, "M1", 1, 20, 20, 21)))),
        arguments(
            Rule.NEEDLESS_TASK,
            "job J2 to step 3",
            transports(list -> list.add(new Transport("J2", 3, "A1", 1, 49, 49, 49)))),
        arguments(
            Rule.WRONG_RESOURCE,
            "job J1 step 1 on M2, from 6 to 11, needs one of [M1]",
            with(0, new Processing("J1", 1, "M2", 1, 4, 6, 11))),
        arguments(
            Rule.WRONG_RESOURCE,
            "by A7, at 46",
            with(4, new Transport("J1", 3, "A7", 1, 38, 46, 49))),
        arguments(
            Rule.WRONG_SPEED,
            "on M1 runs at speed 2.5",
            with(0, new Processing("J1", 1, "M1", 2.5, 4, 6, 10))),
        arguments(
            Rule.WRONG_SPEED,
            "by A1 runs at speed 2",
            with(0, new Transport("J1", 1, "A1", 2, 0, 2, 4))),
        arguments(
            Rule.WRONG_LENGTH,
            "from 6 to 10, but takes 5",
            with(0, new Processing("J1", 1, "M1", 2, 4, 6, 10))),
        arguments(
            Rule.WRONG_LENGTH,
            "drops off at 3, but MW to M1 takes 4",
            with(0, new Transport("J1", 1, "A1", 1, 0, 0, 3))),
        arguments(
            Rule.JOB_NOT_READY,
            "picks up at 8, but the job is ready at 9",
            with(1, new Transport("J2", 1, "A1", 1, 4, 8, 14))),
        arguments(
            Rule.JOB_NOT_READY,
            "picks up at 34, but the job is ready at 35",
            with(3, new Transport("J2", 2, "A1", 1, 28, 34, 37))),
        arguments(
            Rule.JOB_NOT_READY,
            "starts at 3, but the job is there at 4",
            with(0, new Processing("J1", 1, "M1", 2, 3, 6, 11))),
        arguments(
            Rule.MACHINE_OVERLAP,
            "on M2 starts at 34, but the machine is free from 35, after job J2",
            with(2, new Processing("J1", 2, "M2", 1, 34, 40, 46))),
        arguments(
            Rule.SHORT_SETUP,
            "from 5 to 6, but takes 2",
            with(0, new Processing("J1", 1, "M1", 2, 5, 6, 11))),
        arguments(
            Rule.SHORT_SETUP,
            "from 36 to 40, but takes 5",
            with(2, new Processing("J1", 2, "M2", 1, 36, 40, 46))),
        arguments(
            Rule.VEHICLE_OVERLAP,
            "sets off at 37, but the vehicle is free from 38",
            with(4, new Transport("J1", 3, "A1", 1, 37, 46, 49))),
        arguments(
            Rule.SHORT_EMPTY_LEG,
            "picks up at 46, but PW to M2 takes 3",
            with(4, new Transport("J1", 3, "A1", 1, 44, 46, 49))),
        arguments(
            Rule.WRONG_VALUE,
            "makespan is stated as 48, but the times give 49",
            stating(new Objectives(48, 28, 354), null)),
        arguments(
            Rule.WRONG_VALUE,
            "makespan is stated as 49",
            with(4, new Transport("J1", 3, "A1", 1, 38, NEVER, NEVER))),
        arguments(
            Rule.WRONG_VALUE,
            "idleTime is stated as 27",
            stating(new Objectives(49, 27, 354), null)),
        arguments(
            Rule.WRONG_VALUE,
            "energy is stated as NaN",
            stating(new Objectives(49, 28, Double.NaN), null)),
        arguments(
            Rule.WRONG_VALUE,
            "E5 is stated as 23",
            stating(SCHEDULE.objectives(), new Energy(190, 22, 30, 89, 23))));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("brokenSchedules")
  void rejects(Rule rule, String words, Schedule schedule) {
    assertThat(Checker.check(SHOP, schedule).violations())
        .anyMatch(violation -> violation.rule() == rule && violation.message().contains(words));
  }

  @Test
  void reportsEveryBrokenRule() {
    Schedule schedule = with(2, new Processing("J1", 2, "M2", 1, 27, 28, 47));
    assertThat(Checker.check(SHOP, schedule).violations())
        .extracting(Violation::rule)
        .contains(
            Rule.JOB_NOT_READY,
            Rule.MACHINE_OVERLAP,
            Rule.SHORT_SETUP,
            Rule.WRONG_LENGTH,
            Rule.WRONG_VALUE);
  }

  @Test
  void findsACircleAmongTasksOfLengthZero() {
    Job forth = new Job("J1", 0, List.of(Operation.on("M1", 0), Operation.on("M2", 0)));
    Job back = new Job("J2", 0, List.of(Operation.on("M2", 0), Operation.on("M1", 0)));
    Shop shop =
        new Shop(
            "circle",
            List.of(forth, back),
            List.of(Machine.plain("M1"), Machine.plain("M2")),
            List.of(),
            null);
    List<Processing> secondStepsFirst =
        List.of(
            new Processing("J2", 2, "M1", 1, 0, 0, 0),
            new Processing("J1", 2, "M2", 1, 0, 0, 0),
            new Processing("J1", 1, "M1", 1, 0, 0, 0),
            new Processing("J2", 1, "M2", 1, 0, 0, 0));
    Schedule schedule = new Schedule(new Objectives(0, 0, 0), null, secondStepsFirst, List.of());
    assertThat(Checker.check(shop, schedule).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.CYCLE);
  }

  @Test
  void rejectsWhatIsNoFrontOrBeatsItsBound() {
    Objectives fast = new Objectives(5, 5, 9);
    assertThat(
            Checker.checkFront(
                List.of(fast, new Objectives(6, 5, 8)), Map.of(Objective.MAKESPAN, 5.0)))
        .isEmpty();
    assertThat(Checker.checkFront(List.of(fast, new Objectives(6, 5, 9)), Map.of()))
        .extracting(Violation::rule)
        .containsExactly(Rule.NOT_A_FRONT);
    assertThat(Checker.checkFront(List.of(), Map.of()))
        .extracting(Violation::rule)
        .containsExactly(Rule.NOT_A_FRONT);
    assertThat(Checker.checkFront(List.of(fast), Map.of(Objective.MAKESPAN, 5.1)))
        .extracting(Violation::rule)
        .containsExactly(Rule.FALSE_BOUND);
  }

  private static Schedule with(int index, Processing entry) {
    return operations(list -> list.set(index, entry));
  }

  private static Schedule with(int index, Transport entry) {
    return transports(list -> list.set(index, entry));
  }

  private static Schedule operations(Consumer<List<Processing>> change) {
    List<Processing> changed = new ArrayList<>(SCHEDULE.operations());
    change.accept(changed);
    return new Schedule(SCHEDULE.objectives(), null, changed, SCHEDULE.transports());
  }

  private static Schedule transports(Consumer<List<Transport>> change) {
    List<Transport> changed = new ArrayList<>(SCHEDULE.transports());
    change.accept(changed);
    return new Schedule(SCHEDULE.objectives(), null, SCHEDULE.operations(), changed);
  }

  private static Schedule stating(Objectives objectives, Energy energy) {
    return new Schedule(objectives, energy, SCHEDULE.operations(), SCHEDULE.transports());
  }
}
