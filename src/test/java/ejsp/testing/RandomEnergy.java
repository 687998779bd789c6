package ejsp.testing;

import ejsp.plan.CompiledShop;
import ejsp.plan.Extras;
import ejsp.plan.Plan;
import ejsp.plan.Stop;
import ejsp.shop.Battery;
import ejsp.shop.Charger;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Layout;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Adds a tariff or batteries to a shop of {@link RandomShops} or {@link RandomPlants}. */
public final class RandomEnergy {
  private RandomEnergy() {}

  /** A medium shop with a tariff, batteries or both, and mostly with other rules and a state. */
  public static Shop any(long seed) {
    return anyMix(RandomShops.any(seed, RandomShops.Size.MEDIUM), seed);
  }

  /** The same from this shop. Some of its plans may have no schedule, but only with a state. */
  public static Shop anyMix(Shop shop, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 17 + 3);
    Shop mixed = random.nextInt(4) == 0 ? shop : RandomPlants.anyMix(shop, seed);
    int kind = shop.vehicles().isEmpty() ? 0 : random.nextInt(3);
    mixed = kind == 1 ? mixed : withTariff(mixed, seed);
    mixed = kind == 0 ? mixed : withBatteries(mixed, seed, 3);
    return random.nextInt(3) == 0 ? RandomStates.with(mixed, seed) : mixed;
  }

  /** Any valid plan, with waits and stops of every kind. */
  public static Plan plan(CompiledShop shop, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 7 + 2);
    Plan plain = RandomShops.plan(shop, seed);
    Extras extras = new Extras(shop);
    int[] levels = plain.levels();
    int chargers = shop.shop.chargers().size();
    for (int task = 0; task < shop.taskCount; task++) {
      extras.setWaits(task, wait(random), wait(random));
      if (chargers > 0 && random.nextInt(3) == 0) {
        extras.setStop(
            task,
            new Stop(
                random.nextInt(chargers),
                random.nextInt(levels[task] + 1),
                wait(random),
                wait(random)));
      }
    }
    return new Plan(plain.order(), plain.resources(), levels, extras);
  }

  private static double wait(SplittableRandom random) {
    return random.nextInt(3) == 0 ? random.nextInt(200) / 2.0 : 0;
  }

  /** Whole prices that change about as often as tasks end. Without a period, some are negative. */
  public static Shop withTariff(Shop shop, long seed) {
    SplittableRandom random = new SplittableRandom(seed * 13 + 5);
    boolean repeats = random.nextBoolean();
    List<Tariff.Price> prices = new ArrayList<>();
    double time = 0;
    for (int left = 1 + random.nextInt(repeats ? 4 : 9); left >= 0; left--) {
      prices.add(new Tariff.Price(time, random.nextInt(repeats || left == 0 ? 0 : -2, 8)));
      time += 1 + random.nextInt(14);
    }
    return shop.withTariff(new Tariff("EUR", repeats ? time : null, prices));
  }

  /**
   * Gives most vehicles a battery, and the shop one or two chargers.
   *
   * @param legs how many of the dearest legs a battery holds. From 3 on, every plan has a schedule.
   * @throws InvalidInputException if that is too little for a trip that has to be made
   */
  public static Shop withBatteries(Shop shop, long seed, double legs) {
    SplittableRandom random = new SplittableRandom(seed * 11 + 1);
    Layout layout = Objects.requireNonNull(shop.layout());
    List<String> places = layout.locations();
    double longest =
        IntStream.range(0, places.size())
            .mapToObj(layout.distances()::row)
            .flatMapToDouble(Arrays::stream)
            .max()
            .orElseThrow();
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle vehicle : shop.vehicles()) {
      double dearest =
          vehicle.speeds().stream()
              .mapToDouble(each -> each.power() / each.speed())
              .max()
              .orElse(0);
      double capacity = Math.ceil(legs * longest * dearest / 4) * 4;
      Battery battery = new Battery(capacity, 8 << random.nextInt(3));
      fleet.add(fleet.isEmpty() || random.nextInt(5) > 0 ? vehicle.withBattery(battery) : vehicle);
    }
    List<Charger> chargers =
        IntStream.rangeClosed(1, 1 + random.nextInt(2))
            .mapToObj(
                number -> new Charger("C" + number, places.get(random.nextInt(places.size()))))
            .toList();
    return shop.withChargers(chargers).withParts(shop.jobs(), shop.machines(), fleet);
  }
}
