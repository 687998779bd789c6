package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import ejsp.solver.Control;
import ejsp.solver.Result;
import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String EXAMPLE = "instances/example.json";

  @TempDir Path folder;

  @Test
  void solveWritesAResultThatCheckPassesWithItsFleet() {
    Path out = folder.resolve("result.json");
    Cli solve =
        Cli.run(
            "solve",
            EXAMPLE,
            "--algorithm",
            "emoea",
            "--evaluations",
            3000,
            "--vehicles",
            3,
            "--max-solutions",
            5,
            "--out",
            out);
    assertThat(solve.status()).isZero();
    assertThat(solve.out())
        .contains(
            "3 vehicles",
            "fastest",
            "least idle",
            "most frugal",
            "balanced",
            "a gap of",
            "'ejsp exact' may narrow the gap",
            "Wrote " + out);
    assertThat(solve.err()).isEmpty();
    assertThat(Cli.run("check", EXAMPLE, out).out()).contains("5 valid schedules");
    assertThat(Cli.run("check", EXAMPLE, out, "--vehicles", 1).status()).isEqualTo(1);
    assertThat(Cli.run("solve", EXAMPLE, "--start-from", out, "--vehicles", 1).err())
        .contains("made with --vehicles 3: schedule 1 does not fit");
  }

  @Test
  void exactSeedsTakeEmoeaPastWhatItsChromosomesCanExpress() {
    Object[] solve = {
      "solve",
      Cases.path("overtaking"),
      "--algorithm",
      "emoea",
      "--evaluations",
      2_000_000,
      "--seed-exact",
      2
    };
    assertThat(Cli.run(solve).out()).contains("Makespan 50.00 is optimal.");
  }

  @Test
  void progressShowsOnATerminalAlone() {
    assertThat(
            Cli.runWith(Control.unlimited(), true, "solve", EXAMPLE, "--evaluations", 3000).err())
        .contains("\r", "best makespan");
  }

  @Test
  void parametersReachTheResult() {
    Path out = folder.resolve("result.json");
    Cli.run(
        "solve",
        EXAMPLE,
        "--algorithm",
        "emoea",
        "--evaluations",
        500,
        "--population-size",
        7,
        "--obl-rate",
        0,
        "--objectives",
        "energy",
        "--seed",
        9,
        "--out",
        out);
    Result result = ResultFiles.read(out);
    assertThat(result.run().parameters())
        .containsEntry("populationSize", 7)
        .containsEntry("oblRate", 0.0);
    assertThat(result.run().seed()).isEqualTo(9);
    assertThat(result.solutions()).hasSize(1);
  }

  @Test
  void checkNamesTheBrokenRule() throws IOException {
    String result = Files.readString(Path.of("src/test/resources/version1/result.json"));
    Path broken =
        Files.writeString(
            folder.resolve("broken.json"),
            result.replace("\"setupStart\": 35", "\"setupStart\": 34"));
    Cli check = Cli.run("check", "src/test/resources/version1/shop.json", broken);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .contains("schedule 1: machine overlap: the setup of job J1 step 2 on M2 starts at 34");
  }

  @Test
  void generateAndConvertWriteTheSameShop() {
    Cli.run(
        "generate",
        "--jobs",
        3,
        "--machines",
        3,
        "--vehicles",
        2,
        "--seed",
        1,
        "--out",
        folder.resolve("a.json"));
    Cli.run("convert", folder.resolve("a.json"), "--out", folder.resolve("b.json"));
    assertThat(folder.resolve("b.json")).hasSameTextualContentAs(Path.of("instances/3x3x2.json"));
  }

  /** A search of an hour would time the build out, so these must fail before it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      --out no/such/folder.json    | no/such/folder.json: cannot write it: its folder does not exist
      --out instances              | it is a folder
      --out instances/example.json | would overwrite the input
      --objectives speed           | 'speed' is not an objective
      --objectives energy,energy   | each once
      --vehicles 0                 | the fleet size is 0
      --threads 0                  | the number of threads is 0
      --format fjs                 | line 1 has '{' as the number of jobs
      --algorithm emoea --obl-rate 2 | the OBL rate is 2
      --start-from src/test/resources/version1/result.json | result.json: schedule 1 does not fit the shop 'example': missing task
      --sed 1                      | Unknown option
      """)
  void badUsageExitsTwoBeforeTheSearch(String flags, String message) {
    Cli solve =
        Cli.run((Object[]) ("solve " + EXAMPLE + " --time-limit 1h " + flags).split(" ", -1));
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains(message).doesNotContain("\tat ");
  }

  @ParameterizedTest
  @CsvSource({"30, 30", "30s, 30", "2m, 120", "0.5h, 1800"})
  void timeLimitTakesUnits(String text, double seconds) {
    assertThat(new Seconds().convert(text)).isEqualTo(seconds);
  }
}
