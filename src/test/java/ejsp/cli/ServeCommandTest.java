package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import ejsp.io.ResultFiles;
import ejsp.solver.Result;
import ejsp.testing.ApiClient;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.TypedWorkbook;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeCommandTest {
  private static final Path WEEK = Path.of("instances/week.xlsx");

  @TempDir Path folder;
  private Process server;

  @AfterEach
  void kill() throws InterruptedException {
    if (server != null) {
      server.destroyForcibly().waitFor();
    }
  }

  @Test
  void aKilledRunIsInterruptedWithItsLastFrontAndTheCommandLineOpensIt() throws Exception {
    ApiClient first = start();
    assertThat(first.address()).matches("http://127\\.0\\.0\\.1:\\d+/\\?token=[0-9a-f]{48}");
    String run = first.start("/api/runs", FilePart.shop(WEEK), "time-limit=100h");
    first.awaitFront(run);
    kill();

    ApiClient second = start();
    JsonNode status = second.get(run).json();
    Path file = folder.resolve("data/runs/1/result.json");
    Result saved = ResultFiles.read(file);
    assertThat(status.get("state").asText()).isEqualTo("interrupted");
    assertThat(status.at("/front/schedules").asInt())
        .isPositive()
        .isEqualTo(saved.solutions().size());
    assertThat(saved.run().interrupted()).isTrue();
    for (Path shop :
        new Path[] {WEEK, file.resolveSibling("shop.json"), file.resolveSibling("upload.xlsx")}) {
      Cli check = Cli.run("check", shop, file);
      assertThat(check.err()).isEmpty();
      assertThat(check.out()).contains("valid schedule");
    }
  }

  @Test
  void faultsAreThoseOfTheCommandLineAndASignalEndsItQuietly() throws Exception {
    ApiClient api = start();
    Path book = Files.write(folder.resolve("mine.xlsx"), TypedWorkbook.withTime("soon"));
    String detail = api.send("POST", "/api/runs", FilePart.shop(book)).detail();
    assertThat(detail).contains("mine.xlsx", "Routes", "D2", "soon");
    assertThat(Cli.run("solve", book).err().strip()).isEqualTo("ejsp: " + folder + "/" + detail);

    server.toHandle().destroy();
    assertThat(server.waitFor()).isEqualTo(130);
    assertThat(server.getInputStream()).isEmpty();
    assertThat(new String(server.getErrorStream().readAllBytes(), UTF_8).lines())
        .singleElement()
        .asString()
        .contains("open this address");
  }

  @Test
  void aPortThatIsTakenIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli run = Cli.run("serve", "--data", folder, "--port", taken.getLocalPort());
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err()).contains("port " + taken.getLocalPort(), "give another --port");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--port, 70000, give 0 to 65535",
    "--queue, -1, give at least 0",
    "--threads, 0, give at least 1",
    "--public-url, https://plan.example/ejsp, no address without a path",
    "--data, pom.xml, pom.xml: cannot keep runs there: it is a file"
  })
  void aWrongFlagIsRefused(String flag, String value, String words) {
    Cli run = Cli.run("serve", flag, value);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(words);
  }

  private ApiClient start() throws IOException {
    server =
        new ProcessBuilder(
                Jvm.command(
                    "", "serve", "--port", 0, "--threads", 1, "--data", folder.resolve("data")))
            .start();
    return new ApiClient(server.inputReader(UTF_8).readLine(), reply -> {});
  }
}
