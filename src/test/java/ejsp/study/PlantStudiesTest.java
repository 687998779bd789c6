package ejsp.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.Solvers;
import ejsp.io.ShopFiles;
import ejsp.shop.Availability;
import ejsp.shop.Shop;
import ejsp.shop.Vehicle;
import ejsp.study.storage.PortableShop;
import ejsp.testing.HandPlant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantStudiesTest {
  @TempDir Path folder;

  @Test
  void comparisonIsInDatesAndResumesForTheSamePlantAlone() throws IOException {
    Path study = folder.resolve("study");
    assertThat(run(compare(HandPlant.SHOP), 1, study).missing()).isZero();
    assertThat(run(compare(HandPlant.SHOP), 2, study).missing()).isZero();
    assertThat(study.resolve("report.html"))
        .content()
        .contains("Mean finish", "Mon 4 Jan 2027 ", "Best weighted tardiness");
    Shop changed = ShopFiles.read(HandPlant.changed(folder, "[[50, 55]]", "[]"));
    assertThatThrownBy(() -> run(compare(changed), 2, study)).hasMessageContaining("has changed");
  }

  @Test
  void shopReachesOtherMachinesWhole() {
    assertThat(SerializationUtils.roundtrip(new PortableShop(HandPlant.SHOP)).shop())
        .isEqualTo(HandPlant.SHOP);
  }

  /** The first vehicle needs longer to load than any shift lasts. */
  @Test
  void fleetThatCannotCarryAJobIsLeftOut() {
    Shop plant = HandPlant.SHOP;
    Vehicle slow =
        Vehicle.plain("Slow").withAvailability(Availability.of("days")).withHandling(31, 0);
    Shop shop =
        plant.withParts(plant.jobs(), plant.machines(), List.of(slow, plant.vehicles().get(0)));
    StudyResult result = run(Study.fleet(shop, 1, 3, Studies.EMOEA, 0.01), 2, folder);
    assertThat(result.table().rows()).map(row -> row.get(0).text()).containsExactly("2", "3");
    assertThat(result.notes())
        .anyMatch(
            note ->
                note.startsWith("Sizes below 2 are left out") && note.contains("Slow needs 35 min"))
        .anyMatch(note -> note.startsWith("The vehicles differ"));
  }

  /** No cart gets back to the source, so each of the two orders needs its own. */
  @Test
  void fleetWithoutAScheduleScoresNothing() throws IOException {
    Shop shop =
        ShopFiles.read(HandPlant.changed(folder, "[4, 0, 2], [6, 2, 0]", "[40, 0, 2], [40, 2, 0]"));
    Study study = Study.fleet(shop, 1, 2, Studies.EMOEA, 0.01);
    StudyResult result = run(study, 2, folder.resolve("study"));
    assertThat(result.missing()).isZero();
    assertThat(result.conclusions()).contains("Recommended fleet size: 2.");
    assertThat(result.table().rows().get(0))
        .map(TextTable.Cell::text)
        .startsWith("1", "0.0000 (0.0000)", "n/a");
    assertThat(result.notes()).anyMatch(note -> note.contains("2x2x1: 2 runs found no schedule"));
    assertThat(run(study, 2, folder.resolve("study"))).isEqualTo(result);
  }

  private static Study compare(Shop shop) {
    return Study.compare(
        List.of(shop), List.of(Studies.EMOEA, Entrant.of("spea2", () -> Solvers.named("spea2"))));
  }

  private static StudyResult run(Study study, int runs, Path folder) {
    return Studies.run(study, runs, folder, Workers.local(1));
  }
}
