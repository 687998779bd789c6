package ejsp.bounds;

import ejsp.exact.Exhaustive;
import ejsp.exact.TinyEnergy;
import ejsp.plan.CompiledShop;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objectives;
import ejsp.shop.Shop;
import ejsp.testing.HugeTimes;
import ejsp.testing.RandomShops;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random tiny shop, and its front from exhaustive search. */
public record TinyCase(Routes routes, List<Objectives> front) {
  private static final int COUNT = Integer.getInteger("ejsp.shops", 40);

  /** Every rule occurs, and so do times of 0, broken triangles and times that stand for never. */
  public static final List<TinyCase> ALL =
      Stream.of(
              withDueDates(Exhaustive.tinyShops(COUNT).toList()),
              withDueDates(withHugeTimes(Exhaustive.tinyShops(COUNT / 2).toList())),
              withDueDates(Exhaustive.tinyPlants(COUNT)),
              Exhaustive.tinyStates(COUNT),
              TinyEnergy.withBatteries(COUNT / 2),
              TinyEnergy.withTariff(COUNT))
          .flatMap(List::stream)
          .filter(shop -> !shop.openJobs().isEmpty())
          .map(shop -> new TinyCase(new Routes(new CompiledShop(shop)), Exhaustive.front(shop)))
          .filter(each -> !each.front.isEmpty())
          .toList();

  public double optimum(Criterion criterion) {
    return front.stream().mapToDouble(point -> point.get(criterion)).min().orElseThrow();
  }

  /** The highest bound that is still true, allowing for the last digits. */
  public double allowed(Criterion criterion) {
    return withLastDigits(optimum(criterion));
  }

  static double withLastDigits(double value) {
    return value + 1e-7 + 8 * Math.ulp(value);
  }

  @Override
  public String toString() {
    return routes.shop.shop.name() + " " + routes.shop.rules;
  }

  private static List<Shop> withDueDates(List<Shop> shops) {
    return IntStream.range(0, shops.size())
        .mapToObj(seed -> RandomShops.withDueDates(shops.get(seed), seed))
        .toList();
  }

  private static List<Shop> withHugeTimes(List<Shop> shops) {
    return IntStream.range(0, shops.size())
        .mapToObj(
            seed ->
                new HugeTimes(
                        seed, HugeTimes.Place.ANYWHERE, 0.15, List.of(seed % 2 == 0 ? 1e9 : 1e15))
                    .into(shops.get(seed)))
        .toList();
  }
}
