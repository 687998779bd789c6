package ejsp.check;

import static ejsp.schedule.Criteria.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.schedule.Completions;
import ejsp.schedule.Objectives;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.testing.Cases;
import ejsp.testing.HandOrders;
import ejsp.testing.HandShop;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TardinessCheckTest {
  private static final Transport TO_SAW = new Transport("J", 1, "A", 1, 0, 0, 3);

  /** J1 is complete at 49, and J2 at 38. */
  @ParameterizedTest
  @CsvSource({
    "45, 2, 30, 1, 16",
    "49, 2, 38, 1, 0",
    "99, 2, 37.5, 1, 0.5",
    ", 5, 30, 3, 24",
    "-10, 1, , 1, 59",
    "0, 0, 30, 1, 8"
  })
  void addsEachWeightTimesHowLateItsJobIs(
      Double firstDue,
      double firstWeight,
      Double secondDue,
      double secondWeight,
      double tardiness) {
    Shop shop = HandOrders.shop(firstDue, firstWeight, secondDue, secondWeight);
    Verdict verdict = Checker.check(shop, HandOrders.schedule(tardiness));
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objectives().get(TARDINESS)).isEqualTo(tardiness);
  }

  @Test
  void jobIsCompleteAtItsDropOffAtTheSink() {
    Transport toSink = new Transport("J", 2, "A", 1, 3, 13, 18);
    assertThat(tardiness(true, "Out", 3, TO_SAW, toSink)).isEqualTo(2 * (18 - 4));
  }

  @Test
  void withoutASinkJobIsCompleteAtItsLastEnd() {
    assertThat(tardiness(true, null, 3, TO_SAW)).isEqualTo(2 * (13 - 4));
  }

  @Test
  void lastMachineAtTheSinkNeedsNoTrip() {
    assertThat(tardiness(true, "Saw", 3, TO_SAW)).isEqualTo(2 * (13 - 4));
  }

  @Test
  void withoutVehiclesTheSinkAddsNoTime() {
    assertThat(tardiness(false, "Out", 0)).isEqualTo(2 * (10 - 4));
  }

  @Test
  void refusesAWrongValue() {
    assertThat(Checker.check(HandOrders.SHOP, HandOrders.schedule(28)).violations())
        .containsExactly(
            new Violation(Rule.WRONG_VALUE, "tardiness is stated as 28, but the times give 29"));
  }

  @Test
  void refusesTardinessWhereNoJobIsDue() {
    assertThat(Checker.check(HandShop.SHOP, HandOrders.schedule(29)).violations())
        .containsExactly(
            new Violation(
                Rule.WRONG_VALUE, "tardiness is stated as 29, but no job has a due time"));
  }

  @Test
  void computesAValueThatIsNotStated() {
    Verdict verdict = Checker.check(HandOrders.SHOP, HandShop.SCHEDULE);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objectives()).isEqualTo(point(49, 28, 354, 29));
  }

  @Test
  void refusesABoundAboveASchedule() {
    List<Objectives> points = List.of(point(49, 28, 354, 29));
    assertThat(Checker.checkFront(points, Map.of(TARDINESS, 29.0))).isEmpty();
    assertThat(Checker.checkFront(points, Map.of(TARDINESS, 30.0)))
        .containsExactly(
            new Violation(Rule.FALSE_BOUND, "schedule 1 has tardiness 29, below the bound 30"));
  }

  @Test
  void tardinessAloneKeepsAPointInTheFront() {
    assertThat(Checker.checkFront(List.of(point(1, 1, 1, 5), point(2, 2, 2, 4)), Map.of()))
        .isEmpty();
    assertThat(Checker.checkFront(List.of(point(1, 1, 1, 5), point(1, 1, 1, 4)), Map.of()))
        .containsExactly(
            new Violation(Rule.NOT_A_FRONT, "schedule 2 dominates or repeats schedule 1"));
  }

  /** Another program wrote this result. Its jobs are due at 68, 50 and 40, each with weight 2. */
  @Test
  void agreesWithAnIndependentResult() {
    Schedule schedule =
        ResultFiles.read(Cases.path(Cases.DUE_DATES + ".result")).solutions().get(0);
    Verdict verdict = Checker.check(Cases.shop(Cases.DUE_DATES), schedule);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objectives()).isEqualTo(point(88, 80, 995.5, 2 * (20 + 3.5 + 1.5)));
    assertThat(Completions.of(Cases.shop(Cases.DUE_DATES), schedule))
        .isEqualTo(Map.of("J1", 88.0, "J2", 53.5, "J3", 41.5));
  }

  /** One job, due at 4 with weight 2, takes 10 on a saw that is 3 from In and 5 from Out. */
  private static double tardiness(
      boolean hasVehicle, String sink, double start, Transport... trips) {
    Matrix distances =
        Matrix.of(new double[] {0, 3, 9}, new double[] {3, 0, 5}, new double[] {9, 5, 0});
    Shop shop =
        new Shop(
            "saw",
            List.of(new Job("J", 0, List.of(Operation.on("Saw", 10)), 4.0, 2)),
            List.of(Machine.plain("Saw")),
            hasVehicle ? List.of(Vehicle.plain("A")) : List.of(),
            new Layout(List.of("In", "Saw", "Out"), distances, "In", sink));
    double makespan = trips.length == 2 ? trips[1].dropoff() : start + 10;
    Processing sawing = new Processing("J", 1, "Saw", 1, start, start, start + 10);
    Verdict verdict =
        Checker.check(
            shop,
            new Schedule(
                new Objectives(makespan, start, 0), null, List.of(sawing), List.of(trips)));
    assertThat(verdict.violations()).isEmpty();
    return verdict.objectives().get(TARDINESS);
  }

  private static Objectives point(double makespan, double idle, double energy, double tardiness) {
    return new Objectives(makespan, idle, energy, Map.of(TARDINESS, tardiness));
  }
}
