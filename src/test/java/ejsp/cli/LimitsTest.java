package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The limits of {@code docs/limits.md}. */
class LimitsTest {
  private static final String SMALL_HEAP = "-Xmx256m";
  private static final String EXAMPLE = "instances/example.json";
  private static final int NEARLY_32_MIB = 33_500_000;

  @TempDir Path folder;

  /** The Greek letter doubles the memory that Java needs for the text. */
  static Stream<Arguments> filledFiles() {
    return Stream.of(
        arguments(
            "a.json",
            "{\"name\":\"φ\",\"jobs\":[",
            "{},",
            "{}]}",
            "jobs are more than the limit of 2000"),
        arguments(
            "a.json",
            "{\"name\":\"φ\",\"machines\":[{\"setups\":[[",
            "0.5,",
            "1]]}]}",
            "setup times are more than the limit of 5000000"),
        arguments(
            "a.json",
            "{\"name\":\"φ\",\"description\":[",
            "[],",
            "1]}",
            "are more than the limit of 1000000"),
        arguments(
            "a.txt", "#φ\n1 1\n", "0 1 ", "#φ", "line 3 goes past the limit of 50000 operations"),
        arguments("he/a.txt", "φ=[", "1;", "]", "larger than any shop within the limits"),
        arguments("he/a.txt", "φ=[", "1 ", "]", "larger than any shop within the limits"));
  }

  @ParameterizedTest
  @MethodSource("filledFiles")
  void fileJustUnderTheSizeLimitIsRefusedInASmallHeap(
      String name, String start, String filling, String end, String message) throws Exception {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, start + filling.repeat(NEARLY_32_MIB / filling.length()) + end);
    assertRefused(Jvm.run(SMALL_HEAP, "solve", folder.resolve(Path.of(name).getName(0))), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"machines":[              | 1001   | 1001 machines are more than the limit of 1000
      {"vehicles":[              | 1001   | 1001 vehicles are more than the limit of 1000
      {"locations":[             | 1201   | 1201 locations are more than the limit of 1200
      {"jobs":[{"operations":[   | 50001  | 50001 operations are more than the limit of 50000
      """)
  void longListIsRefused(String start, int count, String message) throws IOException {
    String end = start.contains("operations") ? "]}]}" : "]}";
    assertRefused(Cli.run("solve", save(start + "0,".repeat(count - 1) + "0" + end)), message);
  }

  @Test
  void deepOrLongJsonIsRefused() throws IOException {
    Path deep = save("{\"solution\":" + "[".repeat(100_000));
    assertRefused(Cli.run("solve", deep), "nested deeper than the limit of 32");
    assertRefused(Cli.run("check", EXAMPLE, deep), "nested deeper than the limit of 32");
    assertRefused(
        Cli.run("solve", save("{\"name\":\"" + "x".repeat(200_000) + "\"}")),
        "a text is longer than the limit of 50000");
    assertRefused(
        Cli.run("solve", save("{\"version\":" + "1".repeat(2000) + "}")),
        "a number is longer than the limit of 1000");
    assertRefused(
        Cli.run("check", EXAMPLE, save("{\"solutions\":[[" + "0,".repeat(1_000_000) + "0]]}")),
        "solutions[0] holds 1000002 values");
  }

  @Test
  void largeFileIsRefused() throws IOException {
    Path file = folder.resolve("sparse.json");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((2L << 30) + 1);
    }
    assertRefused(Cli.run("solve", file), "larger than the limit of 32 MiB for a shop");
    assertRefused(Cli.run("check", EXAMPLE, file), "larger than the limit of 2 GiB for a result");
  }

  @ParameterizedTest
  @CsvSource({
    "1000000000, 1, 1, 1000000000 jobs are more than the limit of 2000",
    "1, 1001, 1, 1001 machines",
    "1, 1, 1001, 1001 vehicles",
    "51, 1000, 1, 51000 operations",
    "501, 20, 1, 5020020 setup times"
  })
  void generateKeepsToTheLimits(int jobs, int machines, int vehicles, String message) {
    Path out = folder.resolve("shop.json");
    assertRefused(
        Cli.run(
            "generate",
            "--jobs",
            jobs,
            "--machines",
            machines,
            "--vehicles",
            vehicles,
            "--out",
            out),
        message);
  }

  @Test
  void fleetKeepsToTheLimit() {
    assertRefused(Cli.run("solve", EXAMPLE, "--vehicles", 1001), "give 1 to 1000");
    assertRefused(
        Cli.run("study", "fleet", EXAMPLE, "--vehicles", "1..999999999", "--out", folder),
        "give 1 to 1000");
  }

  @Test
  void runningOutOfMemoryTakesOneLine() throws Exception {
    Path out = folder.resolve("shop.json");
    Cli generate =
        Jvm.run(
            "-Xmx24m", "generate", "--jobs", 500, "--machines", 20, "--vehicles", 1, "--out", out);
    assertThat(generate.status()).isEqualTo(1);
    assertThat(generate.err()).startsWith("ejsp: out of memory; allow more").hasLineCount(1);
  }

  private Path save(String json) throws IOException {
    return Files.writeString(folder.resolve("file.json"), json);
  }

  private static void assertRefused(Cli command, String message) {
    assertThat(command.err()).contains(message).hasLineCount(1);
    assertThat(command.status()).isEqualTo(2);
  }
}
