package ejsp.report;

import static ejsp.report.Drawn.DRAWING;
import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ResultFiles;
import ejsp.io.ShopFiles;
import ejsp.replan.Situation;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The charts and tables of a shop whose work is under way. */
class StateFilesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/plant");

  /** Now is 10. M1 and the vehicle are free from 12, and J2 has only its last trip left. */
  private static final CheckedResult UNDER_WAY =
      new CheckedResult(
          "paper",
          ShopFiles.read(CASES.resolve("state.json")),
          ResultFiles.read(CASES.resolve("state.result.json")));

  private static final String DATA = Report.of(List.of(UNDER_WAY)).data();

  @Test
  void curvesSharesAndCompletionsAddUpAtAnyCut() {
    for (long seed = 0; seed < 48; seed++) {
      DrawnSums.requireCheckersValues(cut(Samples.anyPlant(seed), (1 + seed % 6) / 6.0), 1, seed);
    }
  }

  @Test
  void filesAreWellFormedHalfWayAndWithNothingLeft() {
    for (double share : new double[] {0.5, 2}) {
      String data = Report.of(List.of(cut(Samples.plantShop(), share))).data();
      for (Export export : Export.values()) {
        assertThat(file("{\"isFolded\":true,\"showsOld\":true," + data.substring(1), export))
            .doesNotContain("NaN", "undefined", "Infinity", "width=\"-", "[object");
      }
    }
  }

  /** M1 is busy for 40 of 74, M2 for 29 of 76, and the vehicle for 48 of 74. */
  @Test
  void sharesCountFromEachReadyTime() throws Exception {
    assertThat(texts(DATA, Export.USAGE_SVG))
        .containsSubsequence("M1", "54.1% busy", "M2", "38.2% busy", "A1", "64.9% busy");
  }

  @Test
  void withoutAPastTheChartStartsJustBeforeNow() throws Exception {
    assertThat(DRAWING.call("(report) => viewOf(report).extent.join(' ')", DATA, ""))
        .isEqualTo("8.48 86");
    assertThat(texts(DATA, Export.GANTT_SVG)).contains("now: 10", "not yet free");
  }

  @Test
  void tablesStartWhereAndWhenThingsStand() {
    assertThat(file(DATA, Export.SCHEDULE_CSV))
        .contains("A1,vehicle,1,empty leg,J1,2,12,16,1,M2,M1");
    assertThat(file(DATA, Export.JOBS_CSV))
        .isEqualTo(
            """
            job,status,release,ready,firstStart,lastEnd,finish
            J1,open,0,12,22,60,66
            J2,open,0,10,,,46
            J3,open,0,10,39,80,86
            """);
    assertThat(file(DATA, Export.CHANGES_CSV)).contains("this is no replan");
  }

  @Test
  void aJobWithNothingLeftHasAFinishOnlyWhereThatIsKnown() {
    Map<String, State.OfJob> jobs =
        Map.of("Bush", new State.OfJob(1, null, 0), "Pin", new State.OfJob(1, null, 120));
    Shop shop = SawDown.SHOP.withState(new State(20, jobs, Map.of(), Map.of()));
    assertThat(file(Report.of(List.of(Samples.random(shop, 1))).data(), Export.JOBS_CSV))
        .contains("Bush,finished,0,,,,,5,1,,", "Pin,finishing,0,,,,120,100,1,,");
  }

  @Test
  void resultsFromDifferentStatesAreNotOverlaid() {
    CheckedResult fresh = Samples.random(UNDER_WAY.shop.withState(null), 1);
    assertThatThrownBy(() -> Report.of(List.of(UNDER_WAY, fresh)))
        .hasMessageStartingWith("paper and random go on from different states");
  }

  /** A replan at this share of a random schedule, whose one schedule is the repaired one. */
  private static CheckedResult cut(Shop shop, double share) {
    Schedule running = Samples.random(shop, 1).schedules.get(0);
    double now = share * running.objectives().makespan();
    Situation situation =
        Situation.of(shop, resultOf(shop, running), running, now, List.of(), warning -> {});
    Result result = resultOf(shop, situation.replan().repaired()).withReplan(situation.replan());
    return new CheckedResult("cut", shop, result);
  }

  private static Result resultOf(Shop shop, Schedule schedule) {
    return new Result(shop.name(), shop.vehicles().size(), null, Proof.NONE, List.of(schedule));
  }
}
