package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.OutputFile;
import ejsp.io.ResultFiles;
import ejsp.solver.Control;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Signals, failing disks and missing native libraries. */
@DisabledOnOs(OS.WINDOWS)
class FaultsTest {
  private static final String SHOP = "instances/6x6x3.json";

  /** Stops for good halfway through a write, so that the test can kill it there. */
  static final class StalledWriter {
    public static void main(String[] args) {
      OutputFile.write(
          Path.of(args[0]),
          out -> {
            out.write(new byte[200_000]);
            System.out.println();
            out.write(System.in.read());
          });
    }
  }

  @TempDir Path folder;
  private Path result;

  @BeforeEach
  void writeAnEarlierResult() throws IOException {
    result = Files.writeString(folder.resolve("result.json"), "earlier");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "solve --algorithm emoea",
        "solve --algorithm moead",
        "solve --seed-exact 1m",
        "exact",
        "exact --pareto",
        "exact --solver milp"
      })
  void signalBeforeTheSearchStillGivesAWholeResult(String command) {
    Control control = Control.unlimited();
    control.cancel();
    List<Object> args = new ArrayList<>(List.of(command.split(" ", -1)));
    args.addAll(List.of(SHOP, "--time-limit", "1h", "--out", result));
    assertThat(Cli.runWith(control, false, args.toArray()).status()).isEqualTo(130);
    assertThat(ResultFiles.read(result).run().interrupted()).isTrue();
    assertThat(Cli.run("check", SHOP, result).status()).isZero();
  }

  @Test
  void killHalfwayThroughAWriteLeavesTheEarlierFile() throws Exception {
    List<String> command = Jvm.command("", result);
    command.set(command.indexOf(Main.class.getName()), StalledWriter.class.getName());
    Process process = new ProcessBuilder(command).start();
    assertThat(process.getInputStream().read()).isEqualTo('\n');
    process.toHandle().destroyForcibly();
    assertThat(process.waitFor()).isEqualTo(137);
    assertThat(result).hasContent("earlier");
  }

  /** A limit on the size of files stands in for a full disk. */
  @Test
  void refusedWriteLeavesTheEarlierFileAndNoDraft() throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 8; exec \"$@\"", "sh"));
    command.addAll(
        Jvm.command("-XX:-UsePerfData", "solve", SHOP, "--evaluations", 2000, "--out", result));
    Cli solve = Jvm.finish(new ProcessBuilder(command).start());
    assertThat(solve.err()).startsWith("ejsp: " + result + ": cannot write it").hasLineCount(1);
    assertThat(solve.status()).isEqualTo(2);
    assertThat(result).hasContent("earlier");
    assertThat(folder.toFile().list()).containsExactly("result.json");
  }

  @Test
  void refusedStandardOutputIsAnError() throws Exception {
    List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
    command.addAll(Jvm.command("-XX:-UsePerfData", "completion"));
    Cli completion =
        Jvm.finish(new ProcessBuilder(command).redirectOutput(result.toFile()).start());
    assertThat(completion.err())
        .startsWith("ejsp: cannot write to standard output")
        .hasLineCount(1);
    assertThat(completion.status()).isEqualTo(2);
  }

  @Test
  void replacedFileKeepsItsPermissions() throws IOException {
    Files.setPosixFilePermissions(result, PosixFilePermissions.fromString("rw-------"));
    OutputFile.write(result, "later");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(result)))
        .isEqualTo("rw-------");
  }

  @Test
  void exactSaysWhyNativesCannotLoad() throws Exception {
    Cli exact = Jvm.run(withoutTemporaryFolder(), "exact", SHOP, "--out", result);
    assertThat(exact.status()).isEqualTo(1);
    assertThat(exact.err())
        .contains("ejsp: cannot load OR-Tools' native libraries", folder + "/missing")
        .doesNotContain("\tat ");
    assertThat(result).hasContent("earlier");
  }

  /** The first budget is just enough for the hybrid to turn to CP-SAT. */
  @ParameterizedTest
  @CsvSource({"41000000, --seed=1", "20000, --seed-exact=1m"})
  void solveGoesOnWithoutNativesAndSaysSoOnce(long evaluations, String flag) throws Exception {
    Cli solve =
        Jvm.run(
            withoutTemporaryFolder(),
            "solve",
            SHOP,
            "--objectives=makespan",
            "--evaluations=" + evaluations,
            flag,
            "--out",
            result);
    assertThat(solve.status()).isZero();
    assertThat(solve.err()).containsOnlyOnce("cannot load OR-Tools").doesNotContain("\tat ");
    assertThat(Cli.run("check", SHOP, result).status()).isZero();
  }

  private String withoutTemporaryFolder() {
    return "-Djava.io.tmpdir=" + folder.resolve("missing");
  }
}
