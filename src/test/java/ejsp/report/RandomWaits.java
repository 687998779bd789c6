package ejsp.report;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import ejsp.solver.Result;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.function.ObjLongConsumer;

/**
 * Random shops with due times and a tariff or batteries, each with a schedule that waits and stops.
 */
final class RandomWaits {

  private RandomWaits() {}

  /** Passes over the seeds whose plan has no schedule. */
  static void forEach(int seeds, ObjLongConsumer<CheckedResult> test) {
    for (long seed = 0; seed < seeds; seed++) {
      Shop shop =
          RandomEnergy.anyMix(
              RandomShops.withDueDates(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed), seed);
      CompiledShop compiled = new CompiledShop(shop);
      Schedule schedule = new Decoder(compiled).decode(RandomEnergy.plan(compiled, seed));
      if (schedule.objectives().exist()) {
        Result result =
            new Result(shop.name(), shop.vehicles().size(), null, Proof.NONE, List.of(schedule));
        test.accept(new CheckedResult("random", shop, result), seed);
      }
    }
  }
}
