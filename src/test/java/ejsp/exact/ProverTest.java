package ejsp.exact;

import static ejsp.schedule.Objective.ENERGY;
import static ejsp.schedule.Objective.MAKESPAN;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.bounds.Bounds;
import ejsp.bounds.MakespanBounds;
import ejsp.bounds.Routes;
import ejsp.exact.model.Budget;
import ejsp.io.ShopFiles;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.testing.Cases;
import ejsp.testing.PublicData;
import ejsp.testing.RandomShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProverTest {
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

    Prover.Finding found = prove(shop, plan, Control.unlimited().limitedTo(0));

    assertThat(found.plan()).isEqualTo(plan);
    assertThat(found.bounds().value(MAKESPAN)).isEqualTo(MakespanBounds.quick(shop));
  }

  @Test
  void onlySmallShopsAreWorthTryingAndForEnergyOnlyTinyOnes() {
    CompiledShop small = new CompiledShop(Recipe.generate(6, 6, 3, 1));
    CompiledShop tiny = new CompiledShop(Cases.shop("flexible-with-release"));

    assertThat(Prover.isWorthTrying(small, MAKESPAN)).isTrue();
    assertThat(Prover.isWorthTrying(small, ENERGY)).isFalse();
    assertThat(Prover.isWorthTrying(tiny, ENERGY)).isTrue();
    assertThat(Prover.isWorthTrying(new CompiledShop(Recipe.generate(30, 10, 5, 1)), MAKESPAN))
        .isFalse();
  }

  static Prover.Finding prove(CompiledShop shop, Plan plan, Control control) {
    return Prover.prove(
        new Routes(shop),
        MAKESPAN,
        Double.POSITIVE_INFINITY,
        new Prover.Finding(plan, Bounds.NONE),
        new Budget(control, 20_000_000, 1, 1));
  }

  private static double prove(Shop source) {
    CompiledShop shop = new CompiledShop(source);
    Prover.Finding finding = prove(shop, RandomShops.plan(shop, 1), Control.unlimited());
    double bound = finding.bounds().value(MAKESPAN);
    assertThat(new Decoder(shop).evaluate(finding.plan()).makespan()).isEqualTo(bound);
    return bound;
  }
}
