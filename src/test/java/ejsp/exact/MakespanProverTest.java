package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.bounds.MakespanBound;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.Cases;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MakespanProverTest {
  @Test
  void provesThePublishedOptimumOfFt06() {
    assertThat(prove(ShopFiles.read(PublicData.path("jsplib/ft06")))).isEqualTo(55);
  }

  @ParameterizedTest
  @CsvSource({"EX11, 96", "EX12, 82", "EX13, 84", "EX14, 103"})
  void provesPublishedOptimaWithVehicles(String name, double optimum) {
    assertThat(prove(ShopFiles.read(PublicData.path("bilge-ulusoy/" + name + ".dat"))))
        .isEqualTo(optimum);
  }

  @ParameterizedTest
  @CsvSource({"FJSPT3, 120", "FJSPT5, 94"})
  void provesPublishedOptimaWithAChoiceOfMachines(String name, double optimum) {
    assertThat(prove(ShopFiles.read(PublicData.path("deroussi-norre/" + name + ".dat"))))
        .isEqualTo(optimum);
  }

  @Test
  void findsTheScheduleThatOvertakes() {
    assertThat(prove(Cases.shop("overtaking"))).isEqualTo(50);
  }

  @Test
  void aStoppedRunGetsItsPlanBackWithTheQuickBound() {
    CompiledShop shop = new CompiledShop(Recipe.generate(6, 6, 2, 1));
    Plan plan = RandomShops.plan(shop, 1);

    assertThat(
            MakespanProver.prove(
                shop, plan, 2, Request.UNLIMITED, 1, Control.unlimited().limitedTo(0)))
        .isEqualTo(new MakespanProver.Finding(plan, MakespanBound.of(shop), false, 0));
  }

  @Test
  void onlySmallShopsAreWorthTrying() {
    assertThat(MakespanProver.isWorthTrying(new CompiledShop(Recipe.generate(6, 6, 3, 1))))
        .isTrue();
    assertThat(MakespanProver.isWorthTrying(new CompiledShop(Cases.shop("flexible-with-release"))))
        .isTrue();
    assertThat(MakespanProver.isWorthTrying(new CompiledShop(Recipe.generate(30, 10, 5, 1))))
        .isFalse();
  }

  private static double prove(Shop source) {
    CompiledShop shop = new CompiledShop(source);
    MakespanProver.Finding finding =
        MakespanProver.prove(
            shop, RandomShops.plan(shop, 1), 1, 20_000_000, 1, Control.unlimited());
    assertThat(finding.proven()).isTrue();
    assertThat(new Decoder(shop).evaluate(finding.plan()).makespan()).isEqualTo(finding.bound());
    return finding.bound();
  }
}
