package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.parse;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import ejsp.io.ResultFiles;
import ejsp.schedule.Criteria;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

/** Due times in the charts, tables and sheets. */
class LatenessTest {
  /** Shaft first, the cover is 30 min late at weight 2. Cover first, the shaft is 10 min late. */
  private static final Report REPORT = report(110.0, 40.0);

  @Test
  void tardinessIsWorkedOutForAResultThatDoesNotStateIt() {
    assertThat(file(REPORT.data(), Export.FRONT_CSV))
        .isEqualTo(
            """
            result,schedule,tardiness (min),makespan (min),idleTime (min),energy,E1,E2,E3,E4,E5,pick
            paper,1,60,90,40,0,0,0,0,0,0,fastest / least idle / balanced
            paper,2,10,120,70,0,0,0,0,0,0,most punctual
            """);
  }

  @Test
  void theMostPunctualScheduleIsShownUnlessAnotherIsAskedFor() {
    assertThat(List.of(REPORT, REPORT.selectingDefault(), REPORT.selecting("most-punctual")))
        .extracting(Report::data)
        .containsOnly(REPORT.selecting("2").data());
    assertThatThrownBy(() -> SawAndMill.both(0).selecting("most-punctual"))
        .hasMessageEndingWith("use fastest, least-idle, most-frugal, balanced or a number");
  }

  @Test
  void whereEveryScheduleIsOnTimeTheBalancedOneIsShown() {
    assertThat(Samples.smallDueAt(99).worksheets().get("Summary"))
        .contains(
            List.of("Shown", "schedule 2 (least idle, balanced)"),
            List.of("Tardiness", 0.0),
            List.of("Due times", "All jobs are on time"));
  }

  @Test
  void theJobsTableLeavesTheCellsOfAJobWithoutADueTimeEmpty() {
    assertThat(file(report(null, -5.5).data(), Export.JOBS_CSV))
        .isEqualTo(
            """
            job,firstStart (min),lastEnd (min),finish (min),due (min),weight,lateness (min)
            Shaft,30,120,120,,,
            Cover,0,30,30,-5.5,2,35.5
            """);
  }

  @Test
  void theSummarySheetListsTheLatestJobFirst() {
    assertThat(report(85.0, 40.0).selecting("1").worksheets().get("Summary"))
        .containsSequence(
            List.of("Due times", "2 of 2 jobs are late"),
            List.of("Late", "Cover: 30 min late (due 40 min, finished 70 min, weight 2)"),
            List.of("Late", "Shaft: 5 min late (due 85 min, finished 90 min, weight 1)"));
  }

  @Test
  void aJobThatIsFinishedAtItsDueTimeIsOnTime() {
    assertThat(report(90.0, null).worksheets().get("Summary"))
        .contains(List.of("Due times", "All jobs with a due time are on time"));
  }

  /** The first bar, the cover on the saw, runs from 0 to 30. */
  @ParameterizedTest
  @CsvSource({"110, 110", "0, 0", "-500, 0", "1e6, 120"})
  void aMarkStandsAtItsTimeOrAtTheEndOfAnUnstretchedAxis(double due, double time) throws Exception {
    Document svg = parse(file(report(due, null).selecting("2").data(), Export.GANTT_SVG));
    Document plain = parse(file(SawAndMill.both(0).selecting("2").data(), Export.GANTT_SVG));
    double zero = number(plain, "//g[@data-activity='0 0']/rect/@x");
    double thirty = number(plain, "//g[@data-activity='0 0']/rect/@width");
    String mark = "substring-before(substring-after(//g[@data-due='0']/g/@transform, '('), ',')";
    assertThat(number(svg, mark)).isCloseTo(zero + thirty * time / 30, within(0.05));
    assertThat(number(svg, "//g[@data-activity='0 0']/rect/@width")).isEqualTo(thirty);
  }

  @Test
  void marksSayHowLateAJobIsAndKeepNamesText() throws Exception {
    assertThat(texts(REPORT.data(), Export.GANTT_SVG))
        .containsSubsequence("DUE TIMES", "Shaft +10", "Cover", "due time, met");
    assertThat(texts(report(1e6, -5.0).data(), Export.GANTT_SVG))
        .contains("Cover +35 (due -5)", "Shaft (due 1,000,000)");
    assertThat(file(Samples.smallDueAt(10).data(), Export.GANTT_SVG))
        .contains("&#60;/script&#62;&#60;b&#62;: 2 late (due 10, finished 12, weight 1)");
  }

  @Test
  void jobsThatAreDueTogetherShareAMark() throws Exception {
    assertThat(texts(report(80.0, 80.0).data(), Export.GANTT_SVG)).contains("Shaft +10, Cover");
    assertThat(texts(Samples.smallDueAt(15).data(), Export.GANTT_SVG)).contains("2 jobs, 1 late");
  }

  @Test
  void theLateJobsAddUpToTheCheckersTardiness() {
    String sum = "(report) => d3.sum(lateJobs(viewOf(report).jobs), (j) => j.weight * j.lateness)";
    for (long seed = 0; seed < 40; seed++) {
      Shop shop = RandomShops.withDueDates(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      CheckedResult result = Samples.random(shop, 1);
      assertThat(Double.parseDouble(DRAWING.call(sum, Report.of(List.of(result)).data(), "")))
          .as("seed %s", seed)
          .isCloseTo(result.points().get(0).get(Criteria.TARDINESS), within(1e-4));
    }
  }

  @Test
  void theFrontsFileHasEveryPairOfFourCriteria() throws Exception {
    Report report = Report.of(List.of(Samples.random(Cases.shop(Cases.DUE_DATES), 9)));
    List<String> titles = List.of("Tardiness", "Makespan", "Idle time", "Energy");
    List<String> axes = texts(report.data(), Export.FRONT_SVG);
    assertThat(axes.stream().filter(titles::contains)).hasSize(2 * 6).startsWith("Tardiness");
  }

  /** In the fastest schedule the jobs are finished at 12 and 22. */
  @Test
  void aBoundOnTardinessIsShown() throws Exception {
    assertThat(texts(boundedAt(13, 3).data(), Export.FRONT_SVG)).contains("tardiness bound: 13");
    assertThat(texts(boundedAt(13, 1).data(), Export.FRONT_SVG))
        .anyMatch(text -> text.endsWith("No schedule can have less tardiness than 13."));
    assertThatThrownBy(() -> boundedAt(15, 3))
        .hasMessageContaining("tardiness 14, below the bound");
  }

  /** The scripts are given the same numbers under names that they have never seen. */
  @Test
  void theScriptsTakeAnyCriterion() throws Exception {
    String data = REPORT.data().replace("tardiness", "cost").replace("most punctual", "cheapest");
    assertThat(texts(data, Export.FRONT_SVG)).contains("Cost (min)");
    assertThat(file(data, Export.FRONT_CSV)).contains("schedule,cost (min),", ",cheapest");
  }

  @Test
  void resultsForOtherDueTimesAreNotOverlaid() {
    List<CheckedResult> results = List.of(SawAndMill.due(110.0, 40.0), SawAndMill.due(110.0, 41.0));
    assertThatThrownBy(() -> Report.of(results))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("due times differ");
  }

  @Test
  void aResultThatStatesTheTardinessOfOtherDueTimesIsRefused() {
    Result result =
        ResultFiles.read(Cases.path(Cases.DUE_DATES).resolveSibling("due-dates.result.json"));
    Shop moved = Samples.withDueTimes(Cases.shop(Cases.DUE_DATES), job -> 500);
    assertThatThrownBy(() -> new CheckedResult("old", moved, result))
        .hasMessageContaining("tardiness is stated as");
  }

  private static Report report(Double shaft, Double cover) {
    return Report.of(List.of(SawAndMill.due(shaft, cover)));
  }

  private static Report boundedAt(double bound, int schedules) {
    CheckedResult small = Samples.smallResult("paper");
    Proof proof = Proof.NONE.withBound(Criteria.TARDINESS, bound);
    Result result = new Result("", null, null, proof, small.schedules.subList(0, schedules));
    Shop shop = Samples.withDueTimes(small.shop, job -> 10);
    return Report.of(List.of(new CheckedResult("paper", shop, result)));
  }

  private static double number(Document svg, String path) throws Exception {
    return Double.parseDouble(XPathFactory.newInstance().newXPath().evaluate(path, svg));
  }
}
