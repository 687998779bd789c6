package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.io.ResultFiles;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PlantDecodingTest {
  static List<String> cases() {
    return Cases.PLANT;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void storedOptimumPassesTheCheckerAndDecodesToItsValues(String name) {
    Shop shop = Cases.shop(name);
    Schedule stored = ResultFiles.read(Cases.path(name + ".result")).solutions().get(0);
    CompiledShop compiled = new CompiledShop(shop);
    assertThat(Checker.check(shop, stored).violations()).isEmpty();
    assertThat(
            Cases.agree(
                new Decoder(compiled).evaluate(Plan.of(compiled, stored)), stored.objectives()))
        .isTrue();
  }

  @Test
  void everyDecodedPlanPassesTheCheckerAndComesBack() {
    for (int seed = 0; seed < 3000; seed++) {
      CompiledShop shop =
          new CompiledShop(
              RandomPlants.anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed));
      Decoder decoder = new Decoder(shop);
      Schedule schedule = decoder.decode(RandomShops.plan(shop, seed));
      assertThat(Checker.check(shop.shop, schedule).violations()).as("seed " + seed).isEmpty();
      assertThat(decoder.evaluate(Plan.of(shop, schedule)).covers(schedule.objectives()))
          .as("seed " + seed)
          .isTrue();
    }
  }

  @Test
  void tripTooLongForAShiftIsMadeInAnotherWayOrThePlanHasNoSchedule() {
    int[] counts = new int[2];
    for (int seed = 0; seed < 1000; seed++) {
      Optional<Shop> plant =
          RandomPlants.withShortShifts(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
      if (plant.isPresent()) {
        CompiledShop shop = new CompiledShop(plant.get());
        Schedule schedule = new Decoder(shop).decode(RandomShops.plan(shop, seed));
        boolean exists = schedule.objectives().exist();
        assertThat(Checker.check(shop.shop, schedule).isValid())
            .as("seed " + seed)
            .isEqualTo(exists);
        counts[exists ? 1 : 0]++;
      }
    }
    assertThat(counts).doesNotContain(0);
  }
}
