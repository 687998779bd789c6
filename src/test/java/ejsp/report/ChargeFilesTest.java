package ejsp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.schedule.Charge;
import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.schedule.Tasks;
import ejsp.shop.State;
import ejsp.shop.Vehicle;
import ejsp.solver.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The charges in charts and tables. */
class ChargeFilesTest {

  private final Report report = OneCharge.report(OneCharge.SHOP, 14);

  @Test
  void theTripAfterAChargeStartsFromTheCharger() {
    assertThat(Drawn.file(report.data(), Export.SCHEDULE_CSV))
        .isEqualTo(
            """
        resource,type,order,activity,job,step,start (h),end (h),speed,from,to,charger
        Mill,machine,1,processing,Shaft,1,14,16,1,,,
        AGV,vehicle,1,leg to charger,,,0,1,1,Mill,Dock,'=<b>C
        AGV,vehicle,2,wait for charger,,,1,5,,,,'=<b>C
        AGV,vehicle,3,charge,,,5,9,,,,'=<b>C
        AGV,vehicle,4,empty leg,Shaft,1,9,12,1,Dock,Store,
        AGV,vehicle,5,loaded leg,Shaft,1,12,14,1,Store,Mill,
        """);
  }

  @Test
  void theWorkListsAndTheWorkbookHoldTheCharge() {
    assertThat(Drawn.file(report.data(), Export.SHIFTS_CSV))
        .endsWith(
            """
        AGV,0,24,,,0,5,9,1,Mill,Dock,'=<b>C,"charge at =<b>C from 33.3% until full, after 4 h of waiting for it"
        AGV,0,24,Shaft,1,9,12,14,1,Store,Mill,,
        """);
    assertThat(report.worksheets().get("Charges"))
        .hasSize(2)
        .endsWith(
            List.of("AGV", OneCharge.CHARGER, 1.0, "Mill", "Dock", 0.0, 4.0, 5.0, 9.0, 4.0, 8.0));
  }

  @Test
  void theBatteryFallsByDrivingAlone() throws Exception {
    String levels =
        "(report) => [0, 1, 5, 7, 9, 12, 14, 16].map((time) => levelAt(contentsOf(report).rows[1], time)).join()";
    assertThat(Drawn.DRAWING.call(levels, report.data(), "")).isEqualTo("6,4,4,8,12,6,2,2");
    assertThat(Drawn.texts(report.data(), Export.BATTERY_SVG))
        .contains("1 charge, lowest 16.7% (2 kWh), 4 h of waiting at a charger");
    assertThat(Drawn.texts(report.data(), Export.GANTT_SVG))
        .contains(OneCharge.CHARGER, "leg to charger", "wait for charger", "charge");
  }

  @Test
  void aReplansPastAndOldScheduleHaveTheirCharges() throws Exception {
    Charge charge = new Charge("AGV", "Old dock", 1, 1, 3, 4);
    Tasks past =
        new Tasks(List.of(), List.of(), List.of(charge, new Charge("Gone", "C", 1, 0, 1, 2)));
    Tasks leg =
        new Tasks(
            List.of(),
            List.of(),
            List.of(new Charge("AGV", "Old dock", 1, 6, 8, 9).emptyLegAlone(7)));
    Replan replan =
        new Replan(
            OneCharge.SHOP.standing(),
            State.at(0),
            List.of(),
            past,
            leg,
            past,
            Map.of(),
            OneCharge.millingAt(OneCharge.SHOP, 14));
    Result result = OneCharge.result(OneCharge.SHOP, 14).withReplan(replan);
    String data = Report.of(List.of(new CheckedResult("paper", OneCharge.SHOP, result))).data();
    assertThat(
            Drawn.DRAWING.call(
                "(report, name) => exportFile(Object.assign({showsOld: true}, report), name)",
                data,
                "gantt.svg"))
        .contains(
            "Charge at Old dock; AGV: leg to charger, under way; 6 to 7 h",
            "Charge at Old dock; AGV: leg to charger and any wait, under way; 1 to 3 h",
            "Charge at Old dock; AGV: charge, under way; 3 to 4 h",
            "Charge at Old dock; AGV: old position; 3 to 4 h");
  }

  /** The checker has held each charge's length against the level that it worked out itself. */
  @Test
  void everyChargeIsListedOnceAndFillsWhatTheDrawnBatteryLacks() {
    String lacks =
        """
        (report) => contentsOf(report).rows.flatMap((row) =>
          workListsOf(report, row).flatMap((list) => list.entries).filter(({ task }) => isCharging(task.work))
            .map(({ task }) => row.battery.capacity - task.work.level)).join()""";
    List<Double> all = new ArrayList<>();
    RandomWaits.forEach(
        30,
        (result, seed) -> {
          double[] expected =
              result.shop.vehicles().stream()
                  .flatMapToDouble(vehicle -> filled(vehicle, result.schedules.get(0)))
                  .toArray();
          String data = Report.of(List.of(result)).data();
          double[] drawn =
              Stream.of(Drawn.DRAWING.call(lacks, data, "").split(",", -1))
                  .filter(each -> !each.isEmpty())
                  .mapToDouble(Double::parseDouble)
                  .toArray();
          assertThat(drawn).as("seed %s", seed).containsExactly(expected, within(1e-3));
          DoubleStream.of(drawn).forEach(all::add);
          if (seed % 15 == 1) {
            for (Export export : Export.values()) {
              assertThat(Drawn.file(data, export))
                  .as("seed %s", seed)
                  .doesNotContain("NaN", "undefined");
            }
          }
        });
    assertThat(all).hasSizeGreaterThan(20);
  }

  private static DoubleStream filled(Vehicle vehicle, Schedule schedule) {
    return schedule.charges().stream()
        .filter(each -> each.vehicle().equals(vehicle.id()))
        .mapToDouble(each -> (each.end() - each.start()) * vehicle.battery().chargePower());
  }
}
