package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.solver.Control;
import ejsp.study.StudyProgress;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandsTest {
  private static final String SHOP = "instances/3x3x2.json";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "--vehicles 1..2 --chargers 1..3, 6",
    "--chargers 1..3, 3",
    "--vehicles 3 --chargers 1..2, 2",
    "--vehicles 1..2, 2"
  })
  void fleetTakesEitherRangeOrBoth(String ranges, int rows) throws IOException {
    String flags = "study fleet --algorithm emoea --runs 1 --evaluations 100 " + ranges;
    Stream<Object> paths = Stream.of(Cases.path("plant/battery-one-charger"), "--out", folder);
    Cli cli = Cli.run(Stream.concat(Stream.of(flags.split(" ")), paths).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(Files.readAllLines(folder.resolve("summary.csv"))).hasSize(1 + rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare --algorithms emoea,emoea:oblRate=0,spea2 --evaluations 200 | emoea against spea2 | 3
          compare --algorithms nsga2,moead --time-limit 0.02 --objectives energy | nsga2 against moead | 2
          compare --algorithms hybrid,emoea --evaluations 2000 | is a priced move | 2
          tune --algorithm moead --evaluations 200 | OBL rate r: best at | 20
          fleet --algorithm emoea --vehicles 1..4 --evaluations 200 | Recommended fleet size | 4
          """)
  void writesSummaryTableAndReport(String command, String conclusion, int rows) throws IOException {
    Cli cli = Cli.run(arguments(command + " --runs 2", folder).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(cli.out()).contains(conclusion);
    assertThat(Files.readAllLines(folder.resolve("summary.csv"))).hasSize(1 + rows);
    assertThat(folder.resolve("table.tex")).content().contains("\\begin{longtable}");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains(conclusion, "<circle")
        .doesNotContain("NaN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare | one budget per run
          compare --evaluations 9 --time-limit 1 | one budget per run
          compare --evaluations 0 | evaluations is 0
          compare --evaluations 9 --runs 0 | runs is 0
          compare --evaluations 9 --threads 0 | threads is 0
          compare --evaluations 9 --algorithms emoea,emoea | each once
          compare --evaluations 9 --algorithms emoea,best | not an algorithm
          compare --evaluations 9 --objectives tardiness | no job has a due time
          compare --evaluations 9 --objectives energy,energy | each once
          tune --evaluations 9 --algorithm emoea:oblRate=0 | set twice
          fleet --evaluations 9 --vehicles 4 | give a range
          fleet --evaluations 9 | nothing to vary
          fleet --evaluations 9 --chargers 2 | give a range
          fleet --evaluations 9 --chargers 1..3 | the shop has no chargers
          fleet --evaluations 9 --vehicles 4..2 | give a rising range
          fleet --evaluations 9 --vehicles 0..2 | the fleet size is 0
          fleet --evaluations 9 --vehicles 1..2 --tolerance 5 | give a share below 1
          """)
  void badInputLeavesNoFolder(String command, String complaint) {
    Cli cli = Cli.run(arguments(command, folder.resolve("study")).toArray());
    assertThat(cli.status()).isEqualTo(2);
    assertThat(cli.err()).contains(complaint);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          compare --algorithms emoea,moead | tardiness, makespan, energy
          tune --objectives energy,tardiness,idleTime,makespan | energy, tardiness, idleTime, makespan
          fleet --algorithm spea2 --vehicles 1..2 --objectives tardiness | tardiness
          """)
  void takesAShopWithDueTimes(String command, String objectives) {
    String flags = "study " + command + " --runs 1 --evaluations 100";
    Stream<Object> paths = Stream.of(Cases.path(Cases.DUE_DATES), "--out", folder);
    Cli cli = Cli.run(Stream.concat(Stream.of(flags.split(" ")), paths).toArray());
    assertThat(cli.status()).as(cli.err()).isZero();
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Objectives: " + objectives + ".")
        .doesNotContain("NaN");
  }

  @Test
  void interruptedBeforeItsFirstRunStillReports() {
    Control control = Control.unlimited();
    control.cancel();
    Cli cli = Cli.runWith(control, true, arguments("compare --evaluations 9", folder).toArray());
    assertThat(cli.status()).as(cli.err()).isEqualTo(130);
    assertThat(cli.out()).contains("Incomplete: 40 of 40 runs");
  }

  @Test
  void killedProcessResumesToTheSameSummary() throws Exception {
    String command = "compare --algorithms emoea,nsga2 --runs 20 --evaluations 2000 --threads 1";
    Path killed = folder.resolve("killed");
    List<String> java =
        new ArrayList<>(
            List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    java.addAll(arguments(command, killed));
    Process process = new ProcessBuilder(java).start();
    while (process.isAlive() && !Files.exists(killed.resolve("runs/1-2-2.json"))) {
      Thread.sleep(2);
    }
    process.destroyForcibly().waitFor();
    assertThat(killed.resolve("runs/1-2-2.json")).exists();
    assertThat(killed.resolve("summary.csv")).doesNotExist();

    assertThat(Cli.run(arguments(command, killed).toArray()).status()).isZero();
    Cli.run(arguments(command, folder.resolve("whole")).toArray());
    assertThat(killed.resolve("summary.csv"))
        .hasSameBinaryContentAs(folder.resolve("whole/summary.csv"));
  }

  @Test
  void progressTellsTheTimeLeft() {
    assertThat(StudyProgressLine.text(new StudyProgress(1200, 2, 9000, 7200)))
        .isEqualTo("1,200 of 9,000 runs, 2 failed, about 2 h left");
  }

  private static List<String> arguments(String command, Path out) {
    return Stream.concat(
            Stream.of(("study " + command).split(" ")), Stream.of(SHOP, "--out", out.toString()))
        .toList();
  }
}
