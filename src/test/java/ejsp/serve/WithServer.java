package ejsp.serve;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.runs.DataFolder;
import ejsp.runs.Journal;
import ejsp.runs.Office;
import ejsp.testing.ApiClient;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.ApiClient.Reply;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests with a server of their own on loopback. Each also demands that it prints no stack trace.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class WithServer {
  static final String RUNS = "/api/runs";

  /**
   * By hand: with B first, the saw works from 0 to 4 and the mill from 1 to 7. With A first, the
   * mill works from 3 to 9.
   */
  static final String PAIR =
      """
      {"version": 1, "name": "pair", "machines": [{"id": "Saw"}, {"id": "Mill"}], "jobs": [
        {"id": "A", "operations": [{"times": {"Saw": 3}}, {"times": {"Mill": 2}}]},
        {"id": "B", "operations": [{"times": {"Saw": 1}}, {"times": {"Mill": 4}}]}]}
      """;

  static final Path WEEK = Path.of("instances/week.xlsx");
  static final String BRIEFLY = "evaluations=5000";
  static final String FOR_MAKESPAN = "objectives=makespan";

  @TempDir Path folder;
  final List<String> notes = new CopyOnWriteArrayList<>();
  volatile long freeBytes = Long.MAX_VALUE;
  int mostWaiting = 2;
  Site site = new Site("127.0.0.1", 0, null);
  Office office;
  ApiClient api;

  private final StringWriter traces = new StringWriter();
  private DataFolder data;
  private WebServer server;

  @BeforeEach
  void start() {
    data = new DataFolder(dataFolder(), any -> freeBytes);
    office = new Office(data, 1, mostWaiting, new Journal(notes::add, new PrintWriter(traces)));
    server = new WebServer(office, site, Token.random());
    api = new ApiClient(server.address(), Description::requireToDescribe);
  }

  @AfterEach
  void stop() {
    server.close();
    data.close();
    assertThat(traces.toString()).isEmpty();
  }

  void restart() {
    stop();
    start();
  }

  Path dataFolder() {
    return folder.resolve("data");
  }

  Path fileOf(int run, String name) {
    return dataFolder().resolve("runs/" + run + "/" + name);
  }

  /** The path of a run of {@link #PAIR} that is done. */
  String solvedPair() {
    return ended(api.start(RUNS, FilePart.shop("pair.json", PAIR), FOR_MAKESPAN, BRIEFLY));
  }

  /** The path of a run that goes on until it is stopped. */
  String endless() {
    return api.start(RUNS, FilePart.shop(WEEK), "time-limit=100h");
  }

  String ended(String run) {
    assertThat(api.awaitEnd(run).get("state").asText()).isEqualTo("done");
    return run;
  }

  String stateOf(String run) {
    return api.get(run).json().get("state").asText();
  }

  List<String> namesIn(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  static void assertRefused(Reply reply, int status, String words) {
    assertThat(reply.header("Content-Type")).as(reply.text()).isEqualTo("application/problem+json");
    assertThat(reply.detail()).contains(words);
    assertThat(reply.status()).isEqualTo(status).isEqualTo(reply.json().get("status").asInt());
  }
}
