package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.report.Samples;
import ejsp.solver.Control;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report command, and --report on a command that solves. */
class ReportCommandTest {
  private static final String EXAMPLE = "instances/example.json";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.HTML | --pick=fastest | "selected":0
          a.svg  | --pick=3       | schedule 3: makespan 27, idle time 4, energy 183
          a.svg  | --show=power   | peak: 24
          a.csv  | --pick=fastest | Fräse 1,machine,2,processing,</script><b>,1,7,12,2,,
          a.csv  | --show=front   | result.json,2,23,4,231,156,15,4,56,0,
          a.csv  | --show=jobs    | </script><b>,6,16,16
          """)
  void writesWhatTheNameAndFlagsAskFor(String name, String flag, String part) throws IOException {
    Path out = folder.resolve(name);
    Cli run = Cli.run("report", Samples.SHOP, Samples.RESULT, "--out", out, flag);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Wrote " + out);
    assertThat(Files.readString(out)).contains(part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.pdf     | --pick=1     | a.pdf: the name must end in .html, .svg or .csv
          no/a.html | --pick=1     | its folder does not exist
          a.svg     | --pick=4     | --pick: result.json has no schedule 4; give 1 to 3
          a.svg     | --pick=2:1   | --pick: there is no result 2
          a.svg     | --pick=best  | --pick: 'best' names no schedule; use fastest
          a.csv     | --show=gantt | cannot show 'gantt'; use one of schedule, front, jobs
          a.svg     | --pick=repaired | --pick: result.json is not the result of a replan
          a.csv     | --show=changes | --show: only the result of a replan has changes
          a.html    | --show=gantt | --show is for .svg and .csv
          """)
  void refusesWrongFlags(String name, String flag, String reason) {
    assertRefused(
        Cli.run("report", Samples.SHOP, Samples.RESULT, "--out", folder.resolve(name), flag),
        reason);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesTheResultOfAnotherShopAndKeepsTheOldReport() throws IOException {
    Path result = folder.resolve("result.json");
    Cli.run("solve", EXAMPLE, "--evaluations", 200, "--out", result);
    Path out = Files.writeString(folder.resolve("a.html"), "old");
    assertRefused(
        Cli.run("report", "instances/3x3x2.json", result, "--out", out),
        result + ": schedule 1 does not fit the shop '3x3x2",
        "(the result was made for 'example'): missing task: job J1 step 1 is not scheduled");
    assertThat(out).hasContent("old");
  }

  /** The case's whole front is known, and no schedule of it has less tardiness than 50. */
  @Test
  void showsTheMostPunctualScheduleOfAShopWithDueTimes() throws IOException {
    Path shop = Cases.path(Cases.DUE_DATES);
    Path result = folder.resolve("result.json");
    Cli.run("solve", shop, "--algorithm", "emoea", "--evaluations", 30_000, "--out", result);
    Path out = folder.resolve("a.svg");
    Cli.run("report", shop, result, "--out", out);
    assertThat(Files.readString(out)).contains("tardiness 50, makespan 88");
  }

  @Test
  void refusesAnEmptyResult() throws IOException {
    Path result = Files.writeString(folder.resolve("r.json"), "{\"version\":1,\"solutions\":[]}");
    assertRefused(
        Cli.run("report", EXAMPLE, result, "--out", folder.resolve("a.html")),
        result + ": the result holds no schedule");
  }

  @Test
  void tellsResultsOfTheSameNameApart() throws IOException {
    Path other =
        Files.copy(
            Samples.RESULT, Files.createDirectory(folder.resolve("b")).resolve("result.json"));
    Path out = folder.resolve("a.html");
    Cli.run("report", Samples.SHOP, Samples.RESULT, other, "--out", out);
    assertThat(Files.readString(out)).contains("\"report/result.json\"", "\"b/result.json\"");
  }

  @Test
  void solveWritesTheReportAndPrintsItsPath() throws IOException {
    Path page = folder.resolve("a.html");
    Cli run = Cli.run("solve", EXAMPLE, "--evaluations", 200, "--vehicles", 3, "--report", page);
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Wrote " + page);
    assertThat(Files.readString(page)).contains("<h1>example</h1>", "\"fleet\":3");
  }

  @Test
  void anInterruptedSolveStillWritesTheReport() throws IOException {
    Control control = Control.unlimited();
    control.cancel();
    Path page = folder.resolve("a.html");
    assertThat(Cli.runWith(control, false, "solve", EXAMPLE, "--report", page).status())
        .isEqualTo(130);
    assertThat(Files.readString(page)).contains("<h1>example</h1>").endsWith("</html>\n");
  }

  @ParameterizedTest
  @CsvSource({
    "no/a.html, its folder does not exist",
    "a.svg, must end in .html",
    "./same.html, --out and --report name the same file"
  })
  void solveRefusesABadReportPathBeforeItSearches(String name, String reason) {
    Path out = folder.resolve("same.html");
    assertRefused(
        Cli.run("solve", EXAMPLE, "--out", out, "--report", folder.resolve(name)), reason);
    assertThat(folder).as("a search would have left its result").isEmptyDirectory();
  }

  private static void assertRefused(Cli run, String... reasons) {
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(reasons).doesNotContain("\tat ");
  }
}
