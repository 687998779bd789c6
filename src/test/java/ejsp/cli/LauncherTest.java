package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ResultFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, in processes of its own. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path SHOP = Path.of("instances/30x10x8.json").toAbsolutePath();

  @TempDir Path folder;

  @Test
  void worksThroughALinkFromAnyFolderAndPassesTheExitCodeOn() throws Exception {
    Process process = start("", "solve", "no such shop.json");
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("no such shop.json: cannot read it");
    assertThat(process.waitFor()).isEqualTo(2);
  }

  /**
   * This sends SIGTERM, because a build that runs in the background ignores SIGINT, and so do its
   * children.
   */
  @Test
  void signalWritesTheBestFrontSoFarWithinASmallHeap() throws Exception {
    Process process =
        start(
            "-Xmx256m -Dejsp.terminal=true",
            "solve",
            SHOP.toString(),
            "--time-limit",
            "10m",
            "--out",
            "result.json");
    awaitProgress(process.getErrorStream());
    process.toHandle().destroy();
    assertThat(process.waitFor()).isEqualTo(130);
    assertThat(ResultFiles.read(folder.resolve("result.json")).run().interrupted()).isTrue();
    assertThat(Cli.run("check", SHOP, folder.resolve("result.json")).status()).isZero();
  }

  private Process start(String javaOptions, String... args) throws IOException {
    Path link =
        Files.createSymbolicLink(folder.resolve("link to ejsp"), Path.of("ejsp").toAbsolutePath());
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(link.toString()), Stream.of(args)).toList())
            .directory(folder.toFile());
    builder.environment().put("EJSP_JAVA_OPTS", javaOptions);
    return builder.start();
  }

  private static void awaitProgress(InputStream err) throws IOException {
    for (int next = err.read(); next != '\r'; next = err.read()) {
      assertThat(next).as("a progress line before the end").isNotNegative();
    }
  }
}
