package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.testing.Cases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands {@code exact} and {@code validate} on shops with closed time. */
class ExactPlantCommandsTest {
  @TempDir Path folder;

  @Test
  void theMilpAndItsExportNameWhatTheyCannotTake() {
    Path model = folder.resolve("model.lp");
    Path shop = Cases.path("plant/shifts");

    for (Cli run :
        List.of(
            Cli.run("exact", shop, "--solver", "milp"),
            Cli.run("exact", shop, "--export", model))) {
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.err())
          .contains("shifts.json", "the MILP cannot take calendars", "--solver cpsat");
    }
    assertThat(model).doesNotExist();
  }

  @Test
  void exactProvesThatAShopHasNoSchedule() throws IOException {
    Path out = folder.resolve("result.json");

    Cli run =
        Cli.run(
            "exact", PlantCommandsTest.noWayBack(folder), "--evaluations", 2_000_000, "--out", out);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err())
        .contains("the shop has no schedule", "drive empty from Saw to In")
        .doesNotContain("fault in ejsp");
    assertThat(out).doesNotExist();
  }

  @Test
  void validateLeavesOutTheMilpGivesDatesAndGoesOnAfterAShopWithoutASchedule() throws IOException {
    Path dated =
        Files.writeString(
            folder.resolve("dated.json"),
            """
        {"version": 2, "name": "dated", "units": {"time": "h"}, "start": "2027-01-04T00:00",
         "calendars": {"days": {"period": 24, "open": [[6, 14]]}},
         "machines": [{"id": "M1", "calendar": "days"}],
         "jobs": [{"id": "J1", "operations": [{"times": {"M1": 10}}]}]}""");

    Cli run =
        Cli.run("validate", PlantCommandsTest.noWayBack(folder), dated, "--evaluations", 100_000);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .contains(
            "Tue 5 Jan 2027 08:00",
            "dated: not compared: the milp model cannot take calendars",
            "dated: no mismatch in 2 comparisons",
            "not validated, since no schedule was found");
  }
}
