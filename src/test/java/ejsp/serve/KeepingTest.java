package ejsp.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import ejsp.runs.DataFolder;
import ejsp.testing.ApiClient;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.ApiClient.Reply;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;

/** Nothing is lost to a restart, a full queue or a full disk. */
class KeepingTest extends WithServer {
  private static final FilePart SHOP = FilePart.shop("pair.json", PAIR);

  @Test
  void runsAndTheMarkOutlastARestartAndNoNumberComesBack() {
    api.send("PUT", solvedPair() + "/running", "solution=1");
    api.send("DELETE", solvedPair());
    JsonNode before = api.get(RUNS).json();
    restart();
    assertThat(api.get(RUNS).json()).isEqualTo(before);
    assertThat(before.at("/runs/0/runningSolution").asText()).isEqualTo("1");
    assertThat(solvedPair()).isEqualTo(RUNS + "/3");
  }

  @Test
  void aStopSavesTheRunThatIsSolvingAndTheQueueGoesOnAfterIt() {
    String solving = endless();
    String waiting = api.start(RUNS, SHOP, FOR_MAKESPAN, BRIEFLY);
    api.awaitFront(solving);
    try (Stream<String> events = api.events(solving)) {
      restart();
      assertThat(events.filter(line -> line.startsWith("event: end")).findFirst()).isPresent();
    }
    assertThat(stateOf(solving)).isEqualTo("interrupted");
    assertThat(api.send("POST", solving + "/check").json().get("valid").asBoolean()).isTrue();
    assertThat(api.awaitEnd(waiting).at("/front/best/0/value").asDouble()).isEqualTo(7);
  }

  @Test
  void aFullQueueRefusesUntilARunLeavesIt() {
    String solving = endless();
    String second = api.start(RUNS, SHOP, BRIEFLY);
    String third = api.start(RUNS, SHOP, BRIEFLY);
    assertThat(api.get(third).json().get("runsAhead").asInt()).isEqualTo(2);
    Reply refusal = api.send("POST", RUNS, large(8 << 20));
    assertRefused(refusal, 503, "the queue is full, with 3 runs to do");
    assertThat(refusal.header("Retry-After")).isNotEmpty();

    api.send("POST", second + "/cancel");
    String fourth = api.start(RUNS, SHOP, BRIEFLY);
    api.send("POST", solving + "/cancel");
    ended(fourth);
    assertThat(api.get(RUNS).json().findValuesAsText("state"))
        .containsExactly("done", "done", "stopped", "stopped");
    assertThat(fileOf(2, "result.json")).doesNotExist();
  }

  @Test
  void anUploadPastTheLimitIsRefusedWhetherOrNotItStatesItsSize() throws IOException {
    assertRefused(api.send("POST", RUNS, large(40 << 20)), 413, "limit of 32 MiB");
    byte[] form = ApiClient.form(large(48 << 20));
    assertRefused(
        api.send(
            ApiClient.asForm(api.request(RUNS))
                .POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(form)))),
        413,
        "limit of 32 MiB");
    solvedPair();
    assertThat(namesIn(office.data().drafts())).isEmpty();
  }

  @Test
  void aBodyThatIsNoWholeFormIsRefused() {
    assertRefused(api.send(api.request(RUNS).POST(BodyPublishers.ofString(PAIR))), 415, "-F");
    byte[] half = Arrays.copyOf(ApiClient.form(SHOP), 150);
    assertRefused(
        api.send(ApiClient.asForm(api.request(RUNS)).POST(BodyPublishers.ofByteArray(half))),
        400,
        "cut short");
  }

  @Test
  void aFullDiskRefusesNewRunsAndStillHandsOutAndDeletesOldOnes() {
    String run = solvedPair();
    freeBytes = 3 << 20;
    assertRefused(api.send("POST", RUNS, SHOP), 507, "disk is full: 3 MiB are free");
    assertRefused(api.send("POST", run + "/replan", "now=1"), 507, "delete old runs");
    assertThat(api.get(run + "/exports/schedule.csv").status()).isEqualTo(200);
    assertThat(api.send("DELETE", run).status()).isEqualTo(204);
  }

  /** A folder in the place of the result stands for a disk that takes no more. */
  @Test
  void aResultThatCannotBeWrittenWaitsUntilItCan() throws IOException {
    String solving = endless();
    String run = api.start(RUNS, SHOP, FOR_MAKESPAN, BRIEFLY);
    Files.createDirectory(fileOf(2, "result.json"));
    api.send("POST", solving + "/cancel");
    api.await(run, status -> status.at("/progress/activity").asText().startsWith("waiting"));
    Files.delete(fileOf(2, "result.json"));
    assertThat(api.get(ended(run)).json().at("/front/best/0/value").asDouble()).isEqualTo(7);
  }

  @Test
  void aDamagedRunIsLeftAloneAndKeepsItsNumber() throws IOException {
    String whole = solvedPair();
    solvedPair();
    Files.writeString(fileOf(2, "run.json"), "{\"version\": 1, \"id\": 2}");
    Files.delete(dataFolder().resolve("desk.json"));
    restart();
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("run.json: it is damaged", "run 2 is left out");
    assertThat(stateOf(whole)).isEqualTo("done");
    assertThat(solvedPair()).isEqualTo(RUNS + "/3");
    assertThat(fileOf(2, "result.json")).exists();
  }

  @Test
  void aResultThatWasDeletedByHandIsNamed() throws IOException {
    String run = solvedPair();
    Files.delete(fileOf(1, "result.json"));
    assertRefused(api.get(run + "/result"), 500, "result.json: cannot read it: no such file");
  }

  @Test
  void aSecondServerCannotTakeTheFolder() {
    assertThatThrownBy(() -> new DataFolder(dataFolder(), File::getUsableSpace))
        .hasMessageContaining("another server uses this folder");
  }

  /** The sample has the runs of the pair: a plan, a marked replan, and a replan that waits. */
  @Test
  void aReleasedDataFolderOpensWhole() throws IOException {
    stop();
    FileUtils.copyDirectory(new File("src/test/resources/version2/served"), dataFolder().toFile());
    start();
    JsonNode replan = api.get(RUNS + "/2").json();
    assertThat(replan.at("/replanOf/machineDown/0").asText()).isEqualTo("Mill=10");
    assertThat(replan.at("/front/best/0/value").asDouble()).isEqualTo(16.5);
    assertThat(replan.get("runningSolution").asText()).isEqualTo("repaired");
    assertThat(api.get(RUNS + "/1/report").text()).contains("Read 2 jobs");
    assertThat(api.awaitEnd(RUNS + "/4").at("/front/best/0/value").asDouble()).isEqualTo(9);
    assertThat(notes).isEmpty();
  }

  private static FilePart large(int bytes) {
    return new FilePart("shop", "large.xlsx", new byte[bytes]);
  }
}
