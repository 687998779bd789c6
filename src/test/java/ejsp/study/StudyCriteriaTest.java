package ejsp.study;

import static ejsp.schedule.Criteria.TARDINESS;
import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.IDLE_TIME;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ejsp.schedule.Criterion;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import ejsp.testing.RandomShops;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of shops that have more criteria than the paper's three. */
class StudyCriteriaTest {
  private static final Shop DUE = Cases.shop(Cases.DUE_DATES);
  private static final Shop PLAIN = Studies.SHOPS.get(0);
  private static final List<Criterion> WITH_TARDINESS = List.of(TARDINESS, MAKESPAN, ENERGY);
  private static final List<Criterion> OF_THE_PAPER = List.of(MAKESPAN, IDLE_TIME, ENERGY);

  @TempDir Path folder;

  @Test
  void tardinessIsADefaultOnlyIfEveryShopHasIt() {
    assertThat(compare(DUE, DUE).defaultCriteria()).isEqualTo(WITH_TARDINESS);
    assertThat(compare(DUE, PLAIN).defaultCriteria()).isEqualTo(OF_THE_PAPER);
    assertThat(compare(DUE, PLAIN).run(Studies.settings(1, OF_THE_PAPER), folder).notes())
        .contains("Not every shop has tardiness, so the study leaves it out.");
    assertThat(folder.resolve("summary.csv")).content().doesNotContainIgnoringCase("tardiness");
  }

  @Test
  void aCriterionThatALaterShopLacksIsRefusedBeforeAnyRun() {
    assertThatThrownBy(() -> compare(DUE, PLAIN).run(Studies.settings(1, WITH_TARDINESS), folder))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("'" + PLAIN.name() + "' has no tardiness");
    assertThat(folder).isEmptyDirectory();
  }

  /** No schedule of the case has less tardiness than 50, or less energy than 777. */
  @Test
  void runsNameTheirCriteriaAndEveryFileShowsTardiness() throws IOException {
    compare(DUE).run(Studies.settings(1, WITH_TARDINESS), folder);
    JsonNode run = new ObjectMapper().readTree(folder.resolve("runs/1-1-1.json").toFile());
    assertThat(run.get("criteria").valueStream().map(JsonNode::asText))
        .containsExactly("makespan", "idleTime", "energy", "tardiness");
    assertThat(run.get("front").valueStream())
        .isNotEmpty()
        .allMatch(row -> row.get(2).asDouble() >= 777 && row.get(3).asDouble() >= 50);
    assertThat(folder.resolve("study.json")).content().contains("\"version\" : 2");
    assertThat(folder.resolve("summary.csv"))
        .content()
        .contains("tardinessMean", "bestTardinessSd");
    assertThat(folder.resolve("table.tex")).content().contains("Mean tardiness", "Best tardiness");
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("Makespan along the fronts", ">Tardiness</text>");
  }

  /**
   * The sample's fronts were edited to round numbers. One vehicle is the worst in tardiness and
   * makespan, and ties in energy: 0.2 x 0.2 x 1.2.
   */
  @Test
  void resumesAFolderOfVersion2() throws IOException {
    Path copy = Studies.copyOfSample("version2", folder.resolve("study"));
    StudyResult findings = fleet(DUE).run(Studies.settings(1, WITH_TARDINESS), copy);
    assertThat(findings.table().rows())
        .extracting(row -> row.get(1).text() + " " + row.get(5).text())
        .containsExactly("0.0480 30.00", "1.7280 5.00");
    assertThat(findings.conclusions())
        .anyMatch(line -> line.startsWith("For tardiness alone: size 2 "));
    assertThat(fleet(DUE).run(Studies.settings(2, WITH_TARDINESS), copy).missing()).isZero();
  }

  @Test
  void aRunWithOtherCriteriaIsRefused() throws IOException {
    Path copy = Studies.copyOfSample("version2", folder.resolve("study"));
    Path run = copy.resolve("runs/2-1-1.json");
    Files.writeString(run, Files.readString(run).replace("tardiness", "cost"));
    assertThatThrownBy(() -> fleet(DUE).run(Studies.settings(1, WITH_TARDINESS), copy))
        .hasMessageContaining("2-1-1.json: it is damaged");
  }

  @Test
  void newOrMovedDueTimesMakeAnotherShop() {
    Settings settings = Studies.settings(1, OF_THE_PAPER);
    for (Shop shop : List.of(PLAIN, DUE)) {
      Path study = folder.resolve(shop.name());
      fleet(shop).run(settings, study);
      assertThatThrownBy(() -> fleet(RandomShops.withDueDates(shop, 1)).run(settings, study))
          .hasMessageContaining("the shop '" + shop.name() + "' has changed");
    }
  }

  private static Study compare(Shop... shops) {
    Entrant twin = Entrant.of("twin", Studies.EMOEA.factory());
    return Study.compare(List.of(shops), List.of(Studies.EMOEA, twin));
  }

  private static Study fleet(Shop shop) {
    return Study.fleet(shop, 1, 2, Studies.EMOEA, 0.01);
  }
}
