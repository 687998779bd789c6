package ejsp.bounds;

import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.shop.Availability;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Setups;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Shop;
import ejsp.shop.Stretch;
import ejsp.shop.Units;
import ejsp.shop.Vehicle;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlantBoundsTest {
  /** Open from 6 to 14 on each day of 24 hours. */
  private static final ShiftCalendar DAYS =
      new ShiftCalendar("days", 24, List.of(new Stretch(6, 14)));

  /** It runs from 6 to 14 and from 30 to 32, and then cools for 5. */
  @Test
  void aJobAloneWaitsForTheMorningAndItsLag() {
    Job job = new Job("J1", 0, List.of(new Operation(Map.of("M1", 10.0), null, 5)), 20.0, 2);

    assertThat(bounds(plant(List.of(job), List.of(onDays("M1")), List.of(), null)))
        .containsAllEntriesOf(Map.of(MAKESPAN, 37.0, TARDINESS, 2 * 17.0));
  }

  /** Two machines do 16 hours a day, so 40 hours take until 4 hours into the third day. */
  @Test
  void theLoadOfAGroupCountsInOpenTime() {
    List<Job> jobs = jobs(10, new Operation(Map.of("M1", 4.0, "M2", 4.0)));

    assertThat(bounds(plant(jobs, List.of(onDays("M1"), onDays("M2")), List.of(), null)))
        .containsEntry(MAKESPAN, 48 + 6 + 4.0);
  }

  @Test
  void aLoadThatJustFillsAShiftEndsWithIt() {
    assertThat(
            bounds(plant(jobs(80, Operation.on("M1", 0.1)), List.of(onDays("M1")), List.of(), null))
                .get(MAKESPAN))
        .isCloseTo(14, within(1e-5));
  }

  /** Six trips of 1 + 1 + 1 and five ways back of 1 take 23 hours, the last 7 on the third day. */
  @Test
  void theFleetLoadsAndDrivesInOpenTime() {
    Vehicle vehicle =
        Vehicle.plain("A1").withHandling(1, 1).withAvailability(Availability.of("days"));
    Layout layout =
        new Layout(List.of("MW", "M1"), Matrix.of(new double[][] {{0, 1}, {1, 0}}), "MW", null);

    assertThat(
            bounds(
                plant(
                    jobs(6, Operation.on("M1", 0)),
                    List.of(Machine.plain("M1")),
                    List.of(vehicle),
                    layout)))
        .containsEntry(MAKESPAN, 48 + 6 + 7.0);
  }

  @Test
  void aSetupAheadOverlapsTheWaitForTheJob() {
    Machine machine = Machine.plain("M1").withSetups(new Setups(List.of(4.0), Matrix.EMPTY), true);
    Job job = new Job("J1", 3, List.of(Operation.on("M1", 2)));

    assertThat(bounds(plant(List.of(job), List.of(machine), List.of(), null)))
        .containsEntry(MAKESPAN, 4 + 2.0);
  }

  @Test
  void aBreakOfHalfAnHourKeepsTheBoundFromBeingRoundedUp() {
    Machine machine =
        Machine.plain("M1")
            .withAvailability(new Availability(null, List.of(new Stretch(1, 1.5)), List.of()));

    assertThat(bounds(plant(jobs(1, Operation.on("M1", 2)), List.of(machine), List.of(), null)))
        .containsEntry(MAKESPAN, 2.5);
  }

  private static Machine onDays(String id) {
    return Machine.plain(id).withAvailability(Availability.of("days"));
  }

  private static List<Job> jobs(int count, Operation operation) {
    return IntStream.range(0, count)
        .mapToObj(job -> new Job("J" + job, 0, List.of(operation)))
        .toList();
  }

  private static Shop plant(
      List<Job> jobs, List<Machine> machines, List<Vehicle> vehicles, Layout layout) {
    return new Shop(
        "plant",
        jobs,
        machines,
        vehicles,
        layout,
        Units.NONE,
        null,
        List.of(),
        List.of(),
        List.of(DAYS));
  }

  private static Map<Criterion, Double> bounds(Shop shop) {
    return QuickBounds.of(new CompiledShop(shop)).values();
  }
}
