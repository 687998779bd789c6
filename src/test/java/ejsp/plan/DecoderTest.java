package ejsp.plan;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.testing.Cases;
import ejsp.testing.HandShop;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DecoderTest {
  @Test
  void givesTheScheduleWorkedOutByHand() {
    assertThat(new Decoder(new CompiledShop(HandShop.SHOP)).decode(HandShop.PLAN))
        .isEqualTo(HandShop.SCHEDULE);
  }

  /** J1 is at the sink at 49, and J2 at 38. */
  @Test
  void addsUpWeightedTardiness() {
    Shop hand = HandShop.SHOP;
    List<Job> jobs =
        List.of(hand.jobs().get(0).withDue(45.0, 3), hand.jobs().get(1).withDue(40.0, 9));
    Shop shop = new Shop("due", jobs, hand.machines(), hand.vehicles(), hand.layout());

    assertThat(new Decoder(new CompiledShop(shop)).evaluate(HandShop.PLAN))
        .isEqualTo(new Objectives(49, 28, 354, Map.of(Criteria.TARDINESS, 12.0)));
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
    Shop shop = RandomShops.any(seed, size);
    return new CompiledShop(seed % 3 == 0 ? RandomShops.withDueDates(shop, seed) : shop);
  }
}
