package ejsp.solver;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.Solvers;
import ejsp.io.ShopFiles;
import ejsp.schedule.Criteria;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.testing.HandPlant;
import ejsp.testing.HandShop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A result's bounds hold for the shop that it was made for, and need not for another. */
class ShopDigestTest {
  private static final Result RESULT = solved(HandPlant.SHOP);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "lag": 5           | "lag": 4
          "quantity": 10     | "quantity": 9
          [40, 70]           | [40, 71]
          "period": 100      | "period": 99
          [[50, 55]]         | [[50, 54]]
          [[105, 110]]       | []
          [[10, 20]]         | []
          "unloadTime": 2    | "unloadTime": 1
          "setupAhead": true | "setupAhead": false
          "family": "brass"  | "family": "steel"
          [9, 2]             | [8, 2]
          [7, 7]             | [7, 6]
          [0, 4, 6]          | [0, 4, 5]
          {"Saw": 15}        | {"Saw": 15, "Oven": 1}
          """)
  void changeToThePlantDropsAllBounds(String text, String replacement) throws IOException {
    Shop changed = ShopFiles.read(HandPlant.changed(folder, text, replacement));
    assertThat(ShopDigest.boundsFor(changed, RESULT)).isEmpty();
    assertThat(ShopDigest.doubtAbout(changed, RESULT).orElseThrow())
        .contains("the shop has changed");
  }

  @Test
  void labelsAndTheOrderOfTheListDoNotCount() throws IOException {
    Shop renamed = ShopFiles.read(HandPlant.changed(folder, "days", "early"));
    List<Job> reversed = List.of(renamed.jobs().get(1), renamed.jobs().get(0));
    assertThat(
            ShopDigest.boundsFor(
                renamed.withParts(reversed, renamed.machines(), renamed.vehicles()), RESULT))
        .containsOnlyKeys(Criteria.of(renamed));
  }

  @Test
  void otherDueTimesLeaveTheOtherBounds() throws IOException {
    Shop changed = ShopFiles.read(HandPlant.changed(folder, "120", "125"));
    assertThat(ShopDigest.boundsFor(changed, RESULT)).containsOnlyKeys(Criteria.PAPER);
  }

  /** Setups ahead leave each old schedule valid, and allow shorter ones. */
  @Test
  void boundsDoNotPassBetweenAShopWithAndWithoutARule() {
    Shop plain = HandShop.SHOP;
    List<Machine> ahead =
        plain.machines().stream().map(each -> each.withSetups(each.setups(), true)).toList();
    Shop plant = plain.withParts(plain.jobs(), ahead, plain.vehicles());
    assertThat(ShopDigest.boundsFor(plain, solved(plain))).isNotEmpty();
    assertThat(ShopDigest.boundsFor(plant, solved(plain))).isEmpty();
    assertThat(ShopDigest.boundsFor(plain, solved(plant))).isEmpty();
  }

  private static Result solved(Shop shop) {
    return Runner.run(
        Solvers.named("emoea"), Request.of(shop).withEvaluations(10), Control.unlimited());
  }
}
