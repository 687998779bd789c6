package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Samples.calendar;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.shop.ShiftCalendar;
import ejsp.shop.Stretch;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Shifts, and the work that is listed in each. */
class WorkListsTest {
  @Test
  void aMealBreakEndsNoShiftButAHandoverAndANightDo() {
    assertThat(Shifts.of(calendar(1440, 360, 600, 630, 840, 840, 1320), 60))
        .containsExactly(new Stretch(360, 840), new Stretch(840, 1320));
    assertThat(Shifts.of(calendar(1440, 360, 600, 661, 840), 60)).hasSize(2);
    assertThat(Shifts.of(calendar(100, 0, 20, 24, 40, 50, 70), Double.NaN))
        .containsExactly(new Stretch(0, 40), new Stretch(50, 70));
  }

  @Test
  void aNightShiftGoesOnAcrossThePeriodsEnd() {
    assertThat(Shifts.of(calendar(1440, 0, 360, 360, 840, 840, 1320, 1320, 1440), 60))
        .containsExactly(new Stretch(360, 840), new Stretch(840, 1320), new Stretch(1320, 1800));
    assertThat(Shifts.of(calendar(1440, 0, 480, 480, 960, 960, 1440), 60)).hasSize(3);
    assertThat(Shifts.of(calendar(1440, 30, 360, 1320, 1440), 60))
        .containsExactly(new Stretch(1320, 1800));
  }

  @Test
  void workOverThreeShiftsIsListedInEach() {
    assertThat(
            file(Samples.plant().data(), Export.SHIFTS_CSV)
                .replace("2027-03-", "")
                .replace(":00,", ","))
        .startsWith(
            """
            resource,shiftStart,shiftEnd,job,product,quantity,family,step,preparationStart,start,end,speed,from,to,remark
            Saw,13 06:00,13 14:00,A,Shaft,50,steel,1,13 06:10,13 06:20,13 11:50,1,,,
            Saw,13 06:00,13 14:00,B,'=<b>Cover,20,brass,1,13 12:28,13 12:58,13 14:00,1,,,goes on in a later shift
            Saw,13 14:00,13 22:00,B,'=<b>Cover,20,brass,1,,13 14:00,13 22:00,1,,,"continued, goes on in a later shift"
            Saw,14 06:00,14 14:00,B,'=<b>Cover,20,brass,1,,14 06:00,14 06:58,1,,,continued
            Saw,14 06:00,14 14:00,C,'=<b>Cover,1,brass,1,,14 09:38,14 10:38,1,,,
            Oven,13 00:00,14 00:00,A,Shaft,50,steel,2,13 11:55,13 12:10,13 13:00,1,,,
            AGV,13 06:00,13 14:00,A,Shaft,50,steel,1,,13 06:00,13 06:10,1,Store,Saw,
            """);
  }

  @Test
  void aShiftOfFiveDaysIsListedByTheDay() {
    assertThat(shiftStarts(3000, calendar(10080, 360, 7560)))
        .containsExactly("2027-01-04 06:00:00", "2027-01-05 06:00:00", "2027-01-06 06:00:00");
  }

  @Test
  void aTinyPeriodGivesDaysOrOneList() {
    assertThat(shiftStarts(1000, calendar(0.01, 0, 0.005)))
        .containsExactly("2027-01-04 00:00:00", "2027-01-05 00:00:00");
    assertThat(shiftStarts(1000, calendar(0.01, 0, 0.01))).containsExactly("");
  }

  @Test
  void everyTaskIsListedAndItsPartsAddUp() {
    String faults =
        """
        (report) => contentsOf(report).rows.flatMap((row) => {
          const entries = workListsOf(report, row).flatMap((list) => list.entries);
          return row.tasks.flatMap((task) => ['lead', 'work'].filter((part) => {
            const own = entries.filter((entry) => entry.task === task && entry[part]);
            const listed = d3.sum(own, (entry) => openTime(row.hours, entry[part][0], entry[part][1]));
            return task[part] && (own.length === 0 || Math.abs(listed - task[part].length) > 1e-4);
          }));
        }).join()""";
    for (long seed = 0; seed < 60; seed++) {
      String data = Report.of(List.of(Samples.random(Samples.anyPlant(seed), 1))).data();
      assertThat(DRAWING.call(faults, data, "")).as("seed %s", seed).isEmpty();
    }
  }

  private static List<String> shiftStarts(double minutes, ShiftCalendar calendar) {
    return file(Samples.oneOrder(0, minutes, calendar).data(), Export.SHIFTS_CSV)
        .lines()
        .skip(1)
        .map(line -> line.split(",", -1)[1])
        .toList();
  }
}
