package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.parse;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.io.ResultFiles;
import ejsp.shop.WallClock;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The charts, tables and sheets of a plant. */
class PlantFilesTest {
  private static final String PLANT = Samples.plant().data();

  @Test
  void curvesSharesAndCompletionsAddUpToTheCheckersValues() {
    for (long seed = 0; seed < 200; seed++) {
      DrawnSums.requireCheckersValues(Samples.random(Samples.anyPlant(seed), 2), 2, seed);
    }
  }

  /** Only the oven stands by at night, and the vehicle loads at standby power. */
  @Test
  void powerCurveIsTheOneWorkedOutOnPaper() {
    String steps =
        "(report) => viewOf(report).curve.map((s) => `${s.start}-${s.end}:${s.total}`).join(' ')";
    assertThat(DRAWING.call(steps, PLANT, ""))
        .startsWith("0-360:1 360-361:2.5 361-369:5 369-370:2.5 370-380:3.5 380-600:7.5 600-630:1")
        .contains(" 690-710:6.5 ", " 1320-1800:0 ");
  }

  /** Of its 1,178 open minutes the saw is busy for 970, and the vehicle for 56. */
  @Test
  void busyTimeIsAShareOfOpenTime() throws Exception {
    assertThat(texts(PLANT, Export.USAGE_SVG))
        .containsSubsequence("Saw", "82.3% busy", "AGV", "4.8% busy");
  }

  @Test
  void theJobsTableHasDatesAndSaysWhatHoldsEachUp() {
    assertThat(file(PLANT, Export.JOBS_CSV).replace("2027-03-", ""))
        .isEqualTo(
            """
            job,product,quantity,family,release,firstStart,lastEnd,finish,due,weight,lateness,waitsFor,longestWait,otherWaits,closed,ownWork,remark
            A,Shaft,50,steel,13 00:00:00,13 06:20:00,13 13:00:00,13 14:00:00,13 11:40:00,1,2:20:00,Oven,0:10:00,0:00:00,6:30:00,7:20:00,late even alone: Sat 13 Mar 14:00 at best
            B,'=<b>Cover,20,brass,13 00:00:00,13 12:58:00,14 06:58:00,14 06:58:00,14 00:00:00,1,6:58:00,Saw,5:20:00,0:28:00,14:30:00,10:40:00,
            C,'=<b>Cover,1,brass,14 09:20:00,14 09:38:00,14 10:38:00,14 10:38:00,14 09:10:00,1,1:28:00,AGV,0:08:00,0:00:00,0:30:00,0:40:00,due before its release
            """);
  }

  @Test
  void theGanttChartSpeaksInDatesAndExplainsItsMarks() throws Exception {
    assertThat(texts(PLANT, Export.GANTT_SVG))
        .contains("Sat 13 Mar", "Sat 06:00", "Sun 14 Mar", "13 Mar to 14 Mar 2027")
        .contains("closed", "outage", "paused", "lag", "Shaft", "=<b>Cover", "A +2 h 20 min")
        .anyMatch(
            text -> text.contains("total tardiness 10 h 46 min, finish Sun 14 Mar 2027 10:38"));
    assertThat(file(PLANT, Export.GANTT_SVG))
        .contains(
            "Sat 13 Mar 2027 12:58 to Sun 14 Mar 06:58 (takes 10 h); paused for 8 h; power 6 kW, energy 60 kWh")
        .contains("2 min loading and unloading at standby power; power 3 kW, energy 0.417 kWh")
        .contains("then a lag of 1 h, until Sat 13 Mar 2027 14:00");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.004, 0.51, 59.995, 61.5, 1439.6, 1440, 1e6})
  void scriptsAndJavaWordTimesAlike(double time) {
    WallClock clock = Samples.plantShop().clock();
    String words =
        "(r, t) => [moment(r, +t), dueMoment(r, +t, moment), lengthOf(r, +t),"
            + " lengthOf(r, boundOnClock(r, 'tardiness', +t)),"
            + " moment(r, boundOnClock(r, 'makespan', +t))].join('|')";
    assertThat(DRAWING.call(words, PLANT, Double.toString(time)).split("\\|", -1))
        .containsExactly(
            clock.moment(time),
            clock.deadline(time),
            clock.duration(time),
            clock.roundingDown().duration(time),
            clock.roundingDown().moment(time));
  }

  @Test
  void theWorkbookHasDateCells(@TempDir Path folder) throws IOException {
    Map<String, List<List<Object>>> sheets = Samples.plant().worksheets();
    assertThat(sheets.keySet())
        .containsExactly("Summary", "Orders", "Operations", "Transports", "Work lists", "Front");
    assertThat(sheets.get("Operations").get(3))
        .containsExactly(
            "B",
            "=<b>Cover",
            20.0,
            "brass",
            1.0,
            "Saw",
            1.0,
            march(13, 12, 28),
            march(13, 12, 58),
            march(13, 12, 58),
            march(14, 6, 58),
            Duration.ofMinutes(30),
            Duration.ofHours(10),
            Duration.ofHours(8),
            Duration.ZERO);
    assertThat(sheets.get("Transports").get(3))
        .endsWith("Store", "Saw", march(13, 12, 10), march(13, 12, 18), march(13, 12, 28));

    ResultFiles.writeWorkbook(sheets, null, folder.resolve("plan.xlsx"));
    try (ZipFile book = new ZipFile(folder.resolve("plan.xlsx").toFile())) {
      byte[] lists = book.getInputStream(book.getEntry("xl/worksheets/sheet5.xml")).readAllBytes();
      // Spreadsheets count 13 March 2027 as day 46,459, and the first shift begins at 06:00.
      assertThat(new String(lists, StandardCharsets.UTF_8)).contains("<v>46459.25</v>");
    }
  }

  @Test
  void aWorkbookShowsTheSecondsThatASpreadsheetWouldCutOff(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("seconds.xlsx");
    List<Object> row = List.of("A", march(13, 8, 31).plusSeconds(36), Duration.ofMinutes(5));
    ResultFiles.writeWorkbook(
        Map.of("Orders", List.of(List.of("order", "end", "setup"), row)), null, file);

    try (ZipFile book = new ZipFile(file.toFile())) {
      byte[] styles = book.getInputStream(book.getEntry("xl/styles.xml")).readAllBytes();
      assertThat(new String(styles, StandardCharsets.UTF_8))
          .contains("dd hh:mm:ss\"", "\"[h]:mm\"");
    }
  }

  @Test
  void aTinyPeriodOrAFarHorizonKeepsThePageSmallAndTheEnergyRight() throws Exception {
    String energy = "(report) => d3.sum(viewOf(report).curve, (s) => s.total * duration(s))";
    for (Report report :
        List.of(
            Samples.oneOrder(0, 1000, Samples.calendar(0.001, 0, 0.0005)),
            Samples.oneOrder(2e8, 1000, Samples.calendar(1440, 360, 840)),
            Samples.oneOrder(1e12, 1000, Samples.calendar(1440, 360, 840)))) {
      String data = report.data();
      assertThat(data.length()).isLessThan(3000);
      assertThat(Double.parseDouble(DRAWING.call(energy, data, ""))).isCloseTo(6000, within(0.01));
      assertThat(texts(data, Export.GANTT_SVG)).contains("closes too often to draw");
      assertThat(texts(data, Export.POWER_SVG)).anyMatch(text -> text.startsWith("highest mean"));
    }
  }

  @ParameterizedTest
  @FieldSource("ejsp.testing.Cases#PLANT")
  void eachRuleGivesWellFormedFiles(String name) throws Exception {
    String data = Report.of(List.of(Samples.random(Cases.shop(name), 3))).data();
    for (Export export : Export.values()) {
      String file = file("{\"isFolded\":true," + data.substring(1), export);
      assertThat(file).doesNotContain("NaN", "undefined", "Infinity", "width=\"-", "[object");
      if (export.fileName().endsWith(".svg")) {
        assertThat(parse(file).getDocumentElement().getTagName()).isEqualTo("svg");
      }
    }
  }

  private static LocalDateTime march(int day, int hour, int minute) {
    return LocalDateTime.of(2027, 3, day, hour, minute);
  }
}
