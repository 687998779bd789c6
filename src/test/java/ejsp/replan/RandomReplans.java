package ejsp.replan;

import ejsp.shop.Downtime;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Matrix;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;

/** Random shops, and what may happen to them in mid-week. */
final class RandomReplans {
  private RandomReplans() {}

  static Shop shop(int seed, boolean energy) {
    Shop shop = RandomShops.any(seed, RandomShops.Size.MEDIUM);
    Shop mixed = seed % 4 == 0 ? shop : RandomPlants.anyMix(shop, seed);
    return energy ? withEnergy(mixed, seed) : mixed;
  }

  /** A tariff, batteries, or both. */
  static Shop withEnergy(Shop shop, int seed) {
    int kind = shop.vehicles().isEmpty() ? 0 : seed % 3;
    Shop priced = kind == 1 ? shop : RandomEnergy.withTariff(shop, seed);
    return kind == 0 ? priced : RandomEnergy.withBatteries(withFreeStays(priced), seed, 3);
  }

  /**
   * After an empty leg that had begun, the state asks for the way from that place to itself. If
   * that took energy, the old charges would no longer do.
   */
  private static Shop withFreeStays(Shop shop) {
    Layout layout = Objects.requireNonNull(shop.layout());
    double[][] rows = new double[layout.locations().size()][];
    for (int place = 0; place < rows.length; place++) {
      rows[place] = layout.distances().row(place).clone();
      rows[place][place] = 0;
    }
    return new Shop(
        shop.name(),
        shop.jobs(),
        shop.machines(),
        shop.vehicles(),
        new Layout(layout.locations(), Matrix.of(rows), layout.source(), layout.sink()),
        shop.units(),
        shop.start(),
        shop.families(),
        shop.products(),
        shop.calendars(),
        shop.state(),
        shop.chargers(),
        shop.tariff());
  }

  /** Cancels the first order, adds one like it, and doubles every other. */
  static Shop edited(Shop shop) {
    List<Job> jobs = new ArrayList<>();
    for (Job job : shop.jobs()) {
      String id = jobs.isEmpty() ? "rush" : job.id();
      double quantity = job.quantity() * (1 + jobs.size() % 2);
      jobs.add(
          new Job(
              id,
              job.release(),
              job.routing(),
              job.due(),
              job.weight(),
              job.product(),
              quantity,
              job.family()));
    }
    return shop.withParts(jobs, shop.machines(), shop.vehicles());
  }

  /** Whole numbers often meet a start or an end exactly. Some are after the last end. */
  static double cutTime(Result result, double from, long seed) {
    double span = Math.max(0, result.points().get(0).makespan() - from);
    double time = from + 1.05 * span * new SplittableRandom(seed).nextDouble();
    return seed % 2 == 0 ? Math.ceil(time) : time;
  }

  static Downtime breakdown(Shop shop, double now, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int resource = random.nextInt(shop.machines().size() + shop.vehicles().size());
    double end = now + 1 + random.nextInt(20);
    return resource < shop.machines().size()
        ? Replans.machineDown(shop.machines().get(resource).id(), now, end)
        : Replans.vehicleDown(
            shop.vehicles().get(resource - shop.machines().size()).id(), now, end);
  }
}
