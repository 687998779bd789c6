package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.testing.Cases;
import ejsp.testing.HandShop;
import ejsp.testing.RandomShops;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
  @Test
  void givesTheScheduleWorkedOutByHand() {
    assertThat(new Decoder(new CompiledShop(HandShop.SHOP)).decode(HandShop.PLAN))
        .isEqualTo(HandShop.SCHEDULE);
  }

  @Test
  void checkerAcceptsWhatItMakesOfRandomPlans() {
    for (int seed = 0; seed < 1000; seed++) {
      CompiledShop shop = randomShop(seed);
      Schedule schedule = new Decoder(shop).decode(RandomShops.plan(shop, seed));
      assertThat(Checker.check(shop.shop, schedule).violations()).as("seed %d", seed).isEmpty();
    }
  }

  @Test
  void planOfAScheduleDecodesToTheSameTimes() {
    for (int seed = 0; seed < 1000; seed++) {
      CompiledShop shop = randomShop(seed);
      Decoder decoder = new Decoder(shop);
      Schedule schedule = decoder.decode(RandomShops.plan(shop, seed));
      Schedule again = decoder.decode(Plan.of(shop, schedule));
      assertThat(again.operations())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(schedule.operations());
      assertThat(again.transports())
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(schedule.transports());
    }
  }

  @Test
  void noRandomPlanBeatsAFrontFoundByExhaustiveSearch() {
    for (String name : Cases.all()) {
      CompiledShop shop = new CompiledShop(Cases.shop(name));
      List<Objectives> front = Cases.front(name);
      Decoder decoder = new Decoder(shop);
      for (int seed = 0; seed < 500; seed++) {
        Objectives point = decoder.evaluate(RandomShops.plan(shop, seed));
        Objectives padded =
            new Objectives(point.makespan() + 1e-6, point.idleTime() + 1e-6, point.energy() + 1e-6);
        assertThat(front).as(name).anyMatch(best -> best.covers(padded));
      }
    }
  }

  private static CompiledShop randomShop(int seed) {
    RandomShops.Size size = RandomShops.Size.MEDIUM;
    return new CompiledShop(RandomShops.any(seed, size));
  }
}
