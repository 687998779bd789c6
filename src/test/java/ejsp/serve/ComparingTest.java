package ejsp.serve;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import ejsp.testing.ApiClient.FilePart;
import ejsp.testing.ApiClient.Reply;
import org.junit.jupiter.api.Test;

/** Two runs share a chart only as far as that tells the truth. */
class ComparingTest extends WithServer {
  @Test
  void runsOfOneShopKeepTheirBounds() {
    JsonNode both = beside(PAIR).json();
    assertThat(both.at("/results/1/bounds/makespan").asDouble()).isEqualTo(7);
  }

  /** The mill can no longer start before 20, so the first run's 7 beats the second's bound. */
  @Test
  void whatIsProvenForOneShopIsNotShownBesideAnother() {
    String later =
        PAIR.replace("\"version\": 1", "\"version\": 2")
            .replace(
                "{\"id\": \"Mill\"}",
                "{\"id\": \"Spare\"}, {\"id\": \"Mill\", \"outages\": [[0, 20]]}");
    JsonNode both = beside(later).json();
    assertThat(both.get("schedules").findValues("makespan"))
        .extracting(JsonNode::asDouble)
        .containsExactly(7.0, 26.0);
    assertThat(both.findValues("bounds")).hasSize(2).allMatch(JsonNode::isEmpty);
  }

  @Test
  void otherJobsAreNotOverlaid() {
    assertRefused(
        beside(PAIR.replace("\"Saw\": 3", "\"Saw\": 4")), 422, "jobs or due times differ");
  }

  @Test
  void otherUnitsAreNotOverlaid() {
    String inHours = PAIR.replace("\"machines\"", "\"units\": {\"time\": \"h\"}, \"machines\"");
    assertRefused(beside(inHours), 422, "units or objectives differ");
  }

  @Test
  void aReplanIsNotOverlaidOnItsPlan() {
    ended(api.start(solvedPair() + "/replan", "now=2", BRIEFLY));
    assertRefused(api.get("/runs/1/beside/2/charts"), 422, "go on from different states");
  }

  private Reply beside(String shop) {
    solvedPair();
    ended(api.start(RUNS, FilePart.shop("other.json", shop), FOR_MAKESPAN, BRIEFLY));
    return api.get("/runs/1/beside/2/charts");
  }
}
