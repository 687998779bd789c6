package ejsp.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.bounds.Routes;
import ejsp.exact.cpsat.CpSat;
import ejsp.exact.model.Budget;
import ejsp.exact.model.Formulation;
import ejsp.exact.model.Replay;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Recipe;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomShops;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plan that is fixed in a model has the decoder's values, so no model cuts off a schedule. */
class ReplayTest {
  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void randomPlansOfAwkwardShopsKeepTheirValues(Formulation formulation) {
    for (int seed = 0; seed < 40; seed++) {
      assertReplays(formulation, RandomShops.fixedRoutes(seed, RandomShops.Size.MEDIUM), seed);
      assertReplays(formulation, RandomShops.flexible(seed, RandomShops.Size.MEDIUM), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void roundedValuesStayWithinTheStatedAccuracy(Formulation formulation) {
    for (int seed = 0; seed < 10; seed++) {
      assertReplays(
          formulation, AwkwardNumbersTest.irrational(new Random(seed), seed % 2 == 1), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void aShopTooLargeToSolveKeepsItsValues(Formulation formulation) {
    assertReplays(formulation, Recipe.generate(10, 6, 1, 1), 1);
    assertReplays(formulation, Recipe.generate(10, 6, 3, 1), 1);
  }

  @ParameterizedTest
  @MethodSource("ejsp.exact.Solving#formulations")
  void randomPlansKeepTheirTardiness(Formulation formulation) {
    for (int seed = 0; seed < 20; seed++) {
      Shop shop =
          seed < 16
              ? RandomShops.any(seed, RandomShops.Size.MEDIUM)
              : AwkwardNumbersTest.irrational(new Random(seed), seed % 2 == 1);
      assertReplays(formulation, RandomShops.withDueDates(shop, seed), seed);
    }
  }

  @Test
  void randomPlansKeepTheirValuesWithWaitsAndCharges() {
    RandomShops.Size size = new RandomShops.Size(3, 3, 3, 3, 2);
    for (int seed = 0; seed < Integer.getInteger("ejsp.shops", 24); seed++) {
      CompiledShop shop = new CompiledShop(RandomEnergy.anyMix(RandomShops.any(seed, size), seed));
      Plan plan = RandomEnergy.plan(shop, seed);
      if (shop.jobCount > 0 && new Decoder(shop).evaluate(plan).exist()) {
        assertReplays(new CpSat(), shop, plan, 1e-3);
        // No tick divides these waits, so the model has to round.
        assertReplays(new CpSat(), shop, delayed(shop, plan), Double.POSITIVE_INFINITY);
      }
    }
  }

  private static Plan delayed(CompiledShop shop, Plan plan) {
    Extras extras = plan.extras(shop);
    extras.setWaits(1 % shop.taskCount, 10 * Math.PI, 20 * Math.E);
    return new Plan(plan.order(), plan.resources(), plan.levels(), extras);
  }

  static void assertReplays(Formulation formulation, Shop source, int seed) {
    CompiledShop shop = new CompiledShop(source);
    assertReplays(formulation, shop, RandomShops.plan(shop, seed), 1e-3);
  }

  private static void assertReplays(
      Formulation formulation, CompiledShop shop, Plan plan, double accuracy) {
    Shop source = shop.shop;
    Objectives decoded = new Decoder(shop).evaluate(plan);

    Replay replay =
        formulation.replay(
            new Routes(shop), plan, new Budget(Control.unlimited(), Request.UNLIMITED, 1, 1));

    assertThat(replay).as(source.name()).isInstanceOf(Replay.Values.class);
    Replay.Values own = (Replay.Values) replay;
    for (Criterion objective : shop.criteria) {
      assertThat(own.accuracy().get(objective)).isLessThan(accuracy);
      assertThat(own.values().get(objective))
          .as(source.name())
          .isCloseTo(decoded.get(objective), within(1e-7 + own.accuracy().get(objective)));
    }
  }
}
