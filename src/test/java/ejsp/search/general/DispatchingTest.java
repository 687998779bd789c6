package ejsp.search.general;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.check.Checker;
import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Processing;
import ejsp.search.Setting;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.List;
import org.junit.jupiter.api.Test;

class DispatchingTest {
  @Test
  void everyRuleGivesAValidPlanOfAnyShop() {
    for (int seed = 0; seed < Setting.SHOPS; seed++) {
      CompiledShop shop = Setting.random(seed).shop();
      for (Plan plan :
          List.of(
              Dispatching.byWorkLeft(shop),
              Dispatching.forMachinesAlone(shop),
              Dispatching.byDueTimes(shop, seed))) {
        assertThat(Checker.check(shop.shop, new Decoder(shop).decode(plan)).violations()).isEmpty();
      }
    }
  }

  /** A job without a due time can wait for all others. */
  @Test
  void byDueTimesTakesTheMostUrgentFirst() {
    List<Job> jobs =
        List.of(
            new Job("none", 0, List.of(Operation.on("M", 10))),
            new Job("later", 0, List.of(Operation.on("M", 10)), 120.0, 1),
            new Job("soon", 0, List.of(Operation.on("M", 10)), 10.0, 1));
    CompiledShop shop =
        new CompiledShop(new Shop("one", jobs, List.of(Machine.plain("M")), List.of(), null));

    for (int seed = 0; seed < 20; seed++) {
      assertThat(new Decoder(shop).decode(Dispatching.byDueTimes(shop, seed)).operations())
          .extracting(Processing::job)
          .containsExactly("soon", "later", "none");
    }
  }
}
