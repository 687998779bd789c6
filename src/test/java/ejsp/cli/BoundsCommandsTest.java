package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two jobs of 10 wait until 6 for a machine on which speed 2 takes twice the energy. */
class BoundsCommandsTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String SHOP =
      """
      {"version": 1, "name": "two",
       "machines": [{"id": "M", "speeds": [{"speed": 1, "power": 1}, {"speed": 2, "power": 4}]}],
       "jobs": [{"id": "A", "release": 6, "operations": [{"times": {"M": 10}}]},
                {"id": "B", "release": 6, "operations": [{"times": {"M": 10}}]}]}
      """;

  @TempDir Path folder;
  private Path shop;
  private Path result;

  @BeforeEach
  void solve() throws IOException {
    shop = Files.writeString(folder.resolve("shop.json"), SHOP);
    result = folder.resolve("result.json");
    assertThat(Cli.run("solve", shop, "--evaluations=20000", "--out", result).status()).isZero();
  }

  @Test
  void theResultNamesAnArgumentForEachObjective() throws IOException {
    JsonNode written = JSON.readTree(result.toFile());

    assertThat(written.get("bounds"))
        .isEqualTo(JSON.readTree("{\"makespan\": 16, \"idleTime\": 6, \"energy\": 20}"));
    assertThat(written.get("boundArguments"))
        .isEqualTo(
            JSON.readTree(
                """
                {"makespan": "machine load", "idleTime": "waits of machines", "energy": "cheapest speeds"}
                """));
  }

  /** Each unit of time that is saved takes 2 of energy, if speeds could be mixed at will. */
  @Test
  void theStepsOfEnergyComeCloseToThoseOfMixedSpeeds() throws IOException {
    JsonNode steps = JSON.readTree(result.toFile()).get("energyByMakespan");

    assertThat(steps).hasSizeGreaterThan(10);
    for (JsonNode step : steps) {
      double mixed = 20 + 2 * (26 - step.get("makespan").doubleValue());
      assertThat(step.get("energy").doubleValue()).isBetween(mixed - 1, mixed);
    }
  }

  @Test
  void checkFindsAFalseStep() throws IOException {
    JsonNode written = JSON.readTree(result.toFile());
    ((ObjectNode) written.at("/energyByMakespan/0")).put("makespan", 21).put("energy", 31);
    JSON.writeValue(result.toFile(), written);

    Cli check = Cli.run("check", shop, result);

    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out())
        .contains("schedule 2 has energy 30, below the bound 31 for a makespan of at most 21");
  }
}
