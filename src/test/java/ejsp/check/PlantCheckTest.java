package ejsp.check;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.schedule.Processing;
import ejsp.schedule.Schedule;
import ejsp.schedule.Transport;
import ejsp.shop.Shop;
import ejsp.testing.HandPlant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Breaks each rule of a plant in the schedule of {@link HandPlant}, whose minute 0 is 06:00. */
class PlantCheckTest {
  @TempDir Path folder;

  @Test
  void scheduleWorkedOutByHandPasses() {
    Verdict verdict = Checker.check(HandPlant.SHOP, HandPlant.SCHEDULE);
    assertThat(verdict.violations()).isEmpty();
    assertThat(verdict.objectives()).isEqualTo(HandPlant.SCHEDULE.objectives());
    assertThat(verdict.energy()).isEqualTo(HandPlant.SCHEDULE.energy());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 |   7 |  10 |  40 | WRONG_LENGTH    | 06:40, of which 10 min is closed time, but takes 30 min
          0 |   7 |   9 |  49 | SHORT_SETUP     | but takes 3 min
          0 |   6 |  10 |  50 | JOB_NOT_READY   | 06:06, but the job is there at Mon 4 Jan 2027 06:07
          1 |   0 |  59 |  69 | JOB_NOT_READY   | job 4711 step 2 on Oven starts at Mon 4 Jan 2027 06:59
          1 |  54 |  60 |  70 | SHORT_SETUP     | but takes 7 min
          1 |  -1 |  60 |  70 | MACHINE_OVERLAP | the machine is free from Mon 4 Jan 2027 06:00
          2 | 110 | 117 | 142 | SHORT_SETUP     | but takes 8 min
          2 |  55 |  63 | 113 | MACHINE_OVERLAP | to be empty from Mon 4 Jan 2027 07:45 to Mon 4 Jan 2027 07:50
          2 |  55 | 118 | 143 | MACHINE_OVERLAP | has to be empty
          2 | 109 | 118 | 143 | MACHINE_OVERLAP | has to be empty
          2 | 125 | 142 | 157 | SHORT_SETUP     | of which 10 min is closed time, but takes 8 min
          """)
  void wrongOperationIsFound(
      int index, double setupStart, double start, double end, Rule rule, String words) {
    assertOnly(Checker.check(HandPlant.SHOP, moved(index, setupStart, start, end)), rule, words);
  }

  /** The first waits for its job, the second runs into the night, the third begins in it. */
  @ParameterizedTest
  @CsvSource({"1, 53, 60, 70, 80", "2, 157, 165, 210, 117", "2, 132, 148, 163, 100"})
  void laterOperationIsValidAndOnlyOpenTimeIsIdle(
      int index, double setupStart, double start, double end, double idle) {
    Verdict verdict = Checker.check(HandPlant.SHOP, moved(index, setupStart, start, end));
    assertThat(ofTimes(verdict)).isEmpty();
    assertThat(verdict.objectives().idleTime()).isEqualTo(idle);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 |  0 |  0 |  4 | WRONG_LENGTH    | In to Saw takes 7 min with loading and unloading
          1 |  7 | 40 | 47 | VEHICLE_OVERLAP | the empty leg of the transport of job 4712
          1 | 28 | 40 | 47 | VEHICLE_OVERLAP | of which 2 min is closed time, and a vehicle cannot pause
          1 | 20 | 24 | 31 | VEHICLE_OVERLAP | the loaded leg of the transport of job 4712
          1 | 20 | 39 | 46 | VEHICLE_OVERLAP | of which 1 min is closed time
          2 | 47 | 54 | 59 | JOB_NOT_READY   | but the job is ready at Mon 4 Jan 2027 06:55
          """)
  void wrongTransportIsFound(
      int index, double emptyStart, double pickup, double dropoff, Rule rule, String words) {
    List<Transport> transports = new ArrayList<>(HandPlant.SCHEDULE.transports());
    Transport old = transports.get(index);
    transports.set(
        index, new Transport(old.job(), old.step(), "Cart", 1, emptyStart, pickup, dropoff));
    Schedule schedule =
        new Schedule(
            HandPlant.SCHEDULE.objectives(), null, HandPlant.SCHEDULE.operations(), transports);
    assertOnly(Checker.check(HandPlant.SHOP, schedule), rule, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "quantity": 10       | "quantity": 11       | WRONG_LENGTH
          "setupAhead": true   | "setupAhead": false  | JOB_NOT_READY
          [[1, 8], [9, 2]]     | [[1, 9], [8, 2]]     | SHORT_SETUP
          [[50, 55]]           | [[45, 55]]           | WRONG_LENGTH
          [[105, 110]]         | [[32, 33]]           | MACHINE_OVERLAP
          [[60, 62]]           | [[59, 62]]           | VEHICLE_OVERLAP
          "lag": 5             | "lag": 6             | JOB_NOT_READY
          """)
  void scheduleDoesNotFitAChangedShop(String text, String replacement, Rule rule)
      throws IOException {
    Shop shop = ShopFiles.read(HandPlant.changed(folder, text, replacement));
    assertThat(ofTimes(Checker.check(shop, HandPlant.SCHEDULE)))
        .map(Violation::rule)
        .containsOnly(rule);
  }

  @Test
  void lastLagCountsInMakespanAndTardiness() throws IOException {
    Shop shop = ShopFiles.read(HandPlant.changed(folder, "\"lag\": 60", "\"lag\": 100"));
    assertThat(Checker.check(shop, HandPlant.SCHEDULE).violations())
        .map(Violation::message)
        .containsExactly(
            "makespan is stated as Mon 4 Jan 2027 08:23, but the times give Mon 4 Jan 2027 08:50",
            "tardiness is stated as 20, but the times give 100");
  }

  private static Schedule moved(int index, double setupStart, double start, double end) {
    List<Processing> operations = new ArrayList<>(HandPlant.SCHEDULE.operations());
    Processing old = operations.get(index);
    operations.set(
        index, new Processing(old.job(), old.step(), old.machine(), 1, setupStart, start, end));
    return new Schedule(
        HandPlant.SCHEDULE.objectives(), null, operations, HandPlant.SCHEDULE.transports());
  }

  private static void assertOnly(Verdict verdict, Rule rule, String words) {
    assertThat(ofTimes(verdict)).map(Violation::rule).containsExactly(rule);
    assertThat(ofTimes(verdict).get(0).message()).contains(words);
  }

  /** Other times also give other values, which is beside the point here. */
  private static List<Violation> ofTimes(Verdict verdict) {
    return verdict.violations().stream().filter(each -> each.rule() != Rule.WRONG_VALUE).toList();
  }
}
