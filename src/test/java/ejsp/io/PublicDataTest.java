package ejsp.io;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.shop.Machine;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.testing.PublicData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublicDataTest {
  /** The paper's Table 1, except that 11 and 12 list one vehicle more. */
  @ParameterizedTest
  @CsvSource({"1, 10, 3, 3", "11, 20, 6, 6", "21, 30, 10, 10", "31, 50, 20, 10", "51, 75, 30, 10"})
  void heFoldersLoadAsPublished(int first, int last, int jobs, int machines) {
    for (int number = first; number <= last; number++) {
      Shop shop = ShopFiles.read(PublicData.he(number));
      assertThat(shop.jobs()).hasSize(jobs);
      assertThat(shop.machines()).hasSize(machines);
      assertThat(shop.vehicles()).hasSize(number - first + (number == 11 || number == 12 ? 2 : 1));
    }
  }

  @Test
  void realCaseHasItsStatedPowers() {
    Shop shop = ShopFiles.read(PublicData.heRealCase());
    Machine last = shop.machines().get(5);
    assertThat(List.of(last.speeds().get(1).power(), last.standbyPower(), last.setupPower()))
        .containsExactly(9.64, 2.0, 3.2);
    assertThat(shop.vehicles()).containsExactly(Recipe.vehicle("A1", 4), Recipe.vehicle("A2", 4));
  }

  @ParameterizedTest
  @CsvSource({
    "jsplib, 43, false",
    "bilge-ulusoy, 40, false",
    "brandimarte, 10, true",
    "deroussi-norre, 10, true"
  })
  void textFilesLoad(String set, int count, boolean flexible) throws IOException {
    try (Stream<Path> files = Files.list(PublicData.path(set))) {
      assertThat(
              files
                  .filter(file -> !file.endsWith("best-known.csv") && !file.endsWith("LICENSE"))
                  .map(ShopFiles::read))
          .hasSize(count)
          .allMatch(shop -> shop.isFlexible() == flexible);
    }
  }
}
