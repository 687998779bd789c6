package ejsp.cli;

import static ejsp.schedule.Criteria.TARDINESS;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.schedule.Objective;
import ejsp.solver.Control;
import ejsp.solver.Progress;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.solver.Stage;
import ejsp.testing.HandPlant;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say about a plant. {@link HandPlant} starts on a Monday at 06:00. */
class PlantCommandsTest {
  private static final Path RESULT = HandPlant.FILE.resolveSibling("plant.result.json");

  @TempDir Path folder;

  @Test
  void tablesAreInDates() {
    Result result = result(Proof.NONE);
    StringWriter text = new StringWriter();
    Summary.printPicks(HandPlant.SHOP, result, new PrintWriter(text));
    assertThat(text.toString())
        .containsPattern("finish +idle time +energy \\(kWh\\) +weighted tardiness")
        .containsPattern("Mon 4 Jan 2027 08:23 +1 h 20 min +9.00 +20 min");
    assertThat(String.join("\n", LateJobs.lines(HandPlant.SHOP, result)))
        .contains("1 of 1 order with a due time is late")
        .containsPattern(
            "4711 +Shaft +Mon 4 Jan 2027 08:00 +Mon 4 Jan 2027 08:10 +10 min +2 +nothing");
    assertThat(Cli.run("check", HandPlant.FILE, RESULT).out())
        .contains(
            "finish Mon 4 Jan 2027 08:23, idle time 1 h 20 min, energy 9.00 kWh, weighted tardiness 20 min");
  }

  @Test
  void boundsAreRoundedDown() {
    Proof proof = Proof.NONE.withBound(Objective.MAKESPAN, 129.9).withBound(TARDINESS, 9.999);
    assertThat(BoundLines.of(HandPlant.SHOP, result(proof), List.of(Objective.MAKESPAN, TARDINESS)))
        .startsWith(
            "No finish can be before Mon 4 Jan 2027 08:09: a gap of 9.17%.",
            "No weighted tardiness can be below 9 min 59 s: a gap of 50.01%.");
    StringWriter text = new StringWriter();
    Stage stage = new Stage(Objective.MAKESPAN, Stage.Status.FEASIBLE, 143.0, 129.9, 1);
    StageTable.print(HandPlant.SHOP, List.of(stage), new PrintWriter(text));
    assertThat(text.toString()).containsPattern("finish +FEASIBLE +Mon .* 08:23 +Mon .* 08:09 ");
  }

  @Test
  void progressIsInDatesAndCutBetweenValues() {
    StringWriter text = new StringWriter();
    Console console =
        new Console(new PrintWriter(text), new PrintWriter(text), true, Control.unlimited());
    new ProgressLine(
            console, HandPlant.SHOP, List.of(Objective.MAKESPAN, Objective.ENERGY, TARDINESS))
        .show(new Progress("evolving", 1, 1, HandPlant.SCHEDULE.objectives()));
    assertThat(text.toString()).endsWith("best finish Mon 4 Jan 2027 08:23, energy 9.00 kWh");
  }

  @Test
  void changeoverThatStandsForNeverGetsAWarningButLongNightsDoNot() throws IOException {
    Path never = HandPlant.changed(folder, "[[1, 8], [9, 2]]", "[[1, 99999], [99999, 2]]");
    assertThat(solve(never).err())
        .contains("a time of 99999 min or more, which seems to stand for");
    Cli nights = solve(HandPlant.changed(folder, "\"period\": 100", "\"period\": 1e6"));
    assertThat(nights.status()).isZero();
    assertThat(nights.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hybrid", "emoea", "nsga2", "spea2", "moead"})
  void shopWithoutAScheduleNamesTheCause(String algorithm) throws IOException {
    Path out = folder.resolve("result.json");
    Cli run =
        Cli.runWith(
            Control.unlimited(),
            true,
            "solve",
            noWayBack(folder),
            "--algorithm",
            algorithm,
            "--evaluations",
            500,
            "--out",
            out);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("no schedule was found", "drive empty from Saw to In", "Cart needs 40 min")
        .doesNotContain("fault in ejsp", "found,");
    assertThat(out).doesNotExist();
  }

  @Test
  void studyWithoutAScheduleNamesTheCause() throws IOException {
    Cli run =
        Cli.run(
            "study",
            "compare",
            noWayBack(folder),
            "--runs",
            1,
            "--evaluations",
            100,
            "--out",
            folder.resolve("study"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no schedule was found", "drive empty from Saw to In");
  }

  /** Both orders start at the saw, and nothing gets back to the source within a shift. */
  static Path noWayBack(Path folder) throws IOException {
    return HandPlant.changed(folder, "[4, 0, 2], [6, 2, 0]", "[40, 0, 2], [40, 2, 0]");
  }

  private static Cli solve(Path shop) {
    return Cli.run("solve", shop, "--algorithm", "emoea", "--evaluations", 200);
  }

  private static Result result(Proof proof) {
    return new Result("plant", 1, null, proof, List.of(HandPlant.SCHEDULE));
  }
}
