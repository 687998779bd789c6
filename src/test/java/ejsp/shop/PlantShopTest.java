package ejsp.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.testing.HandPlant;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a plant that only a program can fail, and the ways that fit no shift. */
class PlantShopTest {
  private static final Shop PLANT = HandPlant.SHOP;

  @Test
  void orderHasItsProductsRouting() {
    Job forged = new Job("J", 0, List.of(Operation.on("Saw", 1)), null, 1, "Shaft", 1, "steel");
    assertThatThrownBy(() -> withJob(forged)).hasMessageContaining("make it with Product.order");
    Job foreign = new Product("Axle", "steel", forged.routing()).order("J", 1);
    assertThatThrownBy(() -> withJob(foreign))
        .hasMessage("job J: product 'Axle' is unknown; use one of Shaft");
  }

  @Test
  void quantityMultipliesTimesButNoLags() {
    assertThat(PLANT.jobs().get(0).operations().get(0))
        .isEqualTo(new Operation(Map.of("Saw", 30.0), null, 5));
  }

  @Test
  void stretchesOfAllResourcesCountTogether() {
    Availability many =
        new Availability(null, Collections.nCopies(1000, new Stretch(1, 2)), List.of());
    Shop shop =
        PLANT.withParts(
            PLANT.jobs(), PLANT.machines(), List.of(Vehicle.plain("A1").withAvailability(many)));
    assertThatThrownBy(() -> shop.withFleet(251))
        .hasMessageContaining("more than the limit of 250000");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 10, 20, 30, 20",
    "1, 10, 20, 30, 10",
    "0, 10, 10, 25, 25",
    "0, 10, 10, 30, Infinity"
  })
  void shiftsThatTouchAreOneStretch(double a, double b, double c, double d, double longest) {
    ShiftCalendar calendar =
        new ShiftCalendar("c", 30, List.of(new Stretch(a, b), new Stretch(c, d)));
    assertThat(calendar.longestOpen()).isEqualTo(longest);
  }

  /** With 26 of handling, the 4 to the saw just fit a shift of 30, and the 6 to the oven do not. */
  @Test
  void jobIsRefusedOnlyIfNoChoiceOfMachinesFits() {
    List<Vehicle> slow = List.of(PLANT.vehicles().get(0).withHandling(20, 6));
    Job choice =
        new Job("J", 0, List.of(new Operation(Map.of("Saw", 1.0, "Oven", 1.0))))
            .withFamily("steel");
    assertThat(PLANT.withParts(List.of(choice), PLANT.machines(), slow).wayTooLong().orElseThrow())
        .startsWith("no vehicle can carry a job from In to Oven");
    Job fixed = choice.withRoute(0, List.of(Operation.on("Oven", 1)));
    assertThatThrownBy(() -> PLANT.withParts(List.of(fixed), PLANT.machines(), slow))
        .hasMessageStartingWith("job J, step 1: no vehicle can carry a job from In to Oven")
        .hasMessageContainingAll("Cart needs 32 min", "never open for more than 30 min");
  }

  @Test
  void everyPlanWithoutAScheduleHasACause() {
    int stranded = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Optional<Shop> shop =
          RandomPlants.withShortShifts(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      CompiledShop compiled = new CompiledShop(shop.orElse(PLANT));
      if (!new Decoder(compiled).evaluate(RandomShops.plan(compiled, seed)).exist()) {
        assertThat(compiled.shop.wayTooLong()).as("seed " + seed).isPresent();
        stranded++;
      }
    }
    assertThat(stranded).isPositive();
    assertThat(PLANT.wayTooLong()).isEmpty();
  }

  private static Shop withJob(Job job) {
    return PLANT.withParts(List.of(job), PLANT.machines(), PLANT.vehicles());
  }
}
