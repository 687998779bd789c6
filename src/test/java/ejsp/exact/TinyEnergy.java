package ejsp.exact;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.testing.RandomEnergy;
import ejsp.testing.RandomPlants;
import ejsp.testing.RandomShops;
import ejsp.testing.RandomStates;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Tiny shops with batteries or a tariff, among random mixes of the other rules. */
public final class TinyEnergy {
  private static final List<RandomShops.Size> WITH_TRIPS =
      List.of(
          new RandomShops.Size(2, 1, 2, 2, 2),
          new RandomShops.Size(2, 2, 2, 2, 1),
          new RandomShops.Size(2, 2, 2, 1, 2));

  private static final List<RandomShops.Size> FEW_TASKS =
      List.of(
          new RandomShops.Size(2, 2, 2, 0, 2),
          new RandomShops.Size(1, 1, 2, 2, 2),
          new RandomShops.Size(2, 1, 2, 1, 1));

  private TinyEnergy() {}

  /** The batteries hold about two long legs, so that charges are needed, and some plans fail. */
  public static List<Shop> withBatteries(int count) {
    return shops(
        count,
        100_000,
        seed -> {
          Shop shop = mixed(RandomShops.any(seed, WITH_TRIPS.get(seed % 3)), seed);
          return shop.vehicles().isEmpty()
              ? Optional.empty()
              : Optional.of(
                  withState(RandomEnergy.withBatteries(shop, seed, 1 + seed % 4 / 2.0), seed));
        });
  }

  /** Some have batteries too. */
  public static List<Shop> withTariff(int count) {
    return shops(
        count,
        300,
        seed -> {
          Shop shop =
              RandomEnergy.withTariff(
                  mixed(RandomShops.any(seed, FEW_TASKS.get(seed % 3)), seed), seed);
          boolean charges = !shop.vehicles().isEmpty() && seed % 2 == 0;
          return Optional.of(
              withState(charges ? RandomEnergy.withBatteries(shop, seed, 1.5) : shop, seed));
        });
  }

  private static Shop mixed(Shop shop, int seed) {
    return seed % 5 < 2 ? shop : RandomPlants.anyMix(shop, seed);
  }

  private static Shop withState(Shop shop, int seed) {
    return seed % 7 < 3 ? RandomStates.with(shop, seed) : shop;
  }

  private static List<Shop> shops(int count, double mostPlans, IntFunction<Optional<Shop>> maker) {
    return IntStream.iterate(0, seed -> seed + 1)
        .boxed()
        .flatMap(seed -> unlessRefused(maker, seed).stream())
        .filter(shop -> !shop.openJobs().isEmpty() && Exhaustive.planCount(shop) < mostPlans)
        .limit(count)
        .toList();
  }

  private static Optional<Shop> unlessRefused(IntFunction<Optional<Shop>> maker, int seed) {
    try {
      return maker.apply(seed);
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }
}
