package ejsp.report;

import static ejsp.report.Drawn.file;
import static ejsp.report.Drawn.texts;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The charts, tables and sheets of the replan of {@link SawDown}. */
class ReplanFilesTest {
  private static final String SECOND = SawDown.report().selecting("2").data();
  private static final String REPAIRED = SawDown.report().selecting("Repaired").data();

  @Test
  void theRepairedScheduleComesLastAndIsNoPick() {
    assertThat(file(SECOND, Export.FRONT_CSV).lines().skip(1))
        .containsExactly(
            "paper,1,0,65,0,90,90,0,0,0,0,1,most punctual / fastest / least idle / most frugal / balanced",
            "paper,2,10,70,5,95,90,0,5,0,0,2,",
            "paper,repaired,995,1040,10,100,90,0,10,0,0,0,");
    assertThatThrownBy(() -> SawDown.report().selecting("3")).hasMessageEndingWith("give 1 to 2");
  }

  @Test
  void eachOverlaidReplanKeepsItsNumbersAndItsRepair() {
    Report both = Report.of(List.of(SawDown.result(100), SawDown.result(100)));
    assertThat(both.selecting("2:1").data()).contains("\"selected\":2");
    assertThat(both.selecting("2:repaired").data()).contains("\"selected\":5");
  }

  @Test
  void theRepairedScheduleIsChecked() {
    assertThatThrownBy(() -> SawDown.result(99))
        .hasMessageStartingWith("the repaired schedule does not fit the shop")
        .hasMessageContaining("energy is stated as 99");
  }

  @Test
  void aFarRepairLeavesTheAxesToTheFront() throws Exception {
    assertThat(texts(SECOND, Export.FRONT_SVG))
        .contains(
            "the repaired schedule (arrows: off the scale)", "→ repaired: 1,040 min", "66", "70")
        .doesNotContain("1,000", "↑ repaired: 100");
  }

  @Test
  void changesAreDelaysThenMovesThenDowntimes() {
    assertThat(file(SECOND, Export.CHANGES_CSV).replace(" (min)", ""))
        .isEqualTo(
            """
            change,job,due,oldFinish,finish,laterBy,step,oldMachine,oldPlace,oldStart,resource,place,start,end,remark
            now late,Shaft,60,60,70,10,,,,,,,,,
            another place in the queue,Pin,100,,,,1,Mill,2,60,Mill,1,25,30,
            another machine,'=<b>Cover,45,,,,1,Saw,1,30,Mill,2,30,40,
            machine down,,,,,,,,,,Saw,,30,1030,
            """);
    assertThat(file(REPAIRED, Export.CHANGES_CSV)).contains("'=<b>Cover,45,40,1040,1000,");
  }

  /** The shaft is ready at 30, waits 10 for the mill, and is worked on for 30. */
  @Test
  void aFinishedJobIsNotLateAndAWaitStartsWhenAJobIsReady() {
    assertThat(file(SECOND, Export.JOBS_CSV))
        .contains(
            "Bush,finished,0,,,,10,5,1,,,,,,,\n",
            "Shaft,open,0,30,40,70,70,60,1,10,Mill,10,0,0,30,\n");
    assertThat(file(SECOND, Export.SHIFTS_CSV)).doesNotContain("Bush", "Saw");
  }

  @Test
  void thePastLeavesOutWhatTheShopNoLongerHas() {
    String chart = file(SECOND, Export.GANTT_SVG);
    assertThat(chart.split("data-past=", -1)).hasSize(3);
    assertThat(chart)
        .contains(
            "Bush, step 1; Saw: processing, done; 0 to 10 min",
            "Shaft, step 1; Saw: processing, under way; 10 to 30 min",
            "now: 20 min")
        .doesNotContain("old position");
  }

  @Test
  void theWorkbookComparesWithTheRepairAndListsTheChanges() {
    Map<String, List<List<Object>>> sheets = SawDown.report().selecting("2").worksheets();
    assertThat(sheets.get("Summary"))
        .containsSubsequence(
            List.of("Shown", "schedule 2"),
            List.of(
                "State",
                "The plan runs from time 20: 3 jobs open, with 3 operations left, and 1 finished."
                    + " The figures leave out finished work, and work that is under way by then."),
            List.of("Makespan (min)", 70.0),
            List.of("Repaired: makespan (min)", 1040.0),
            List.of("Next replan", "If this schedule runs, give --solution 2"),
            List.of("Due times", "1 of 3 open jobs is late"));
    assertThat(sheets.get("What changed").get(3)).startsWith("another machine", SawDown.COVER);
  }
}
