package ejsp.search.general;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Levels;
import ejsp.plan.Plan;
import ejsp.search.Weighting;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Changes many speeds at once. Where several paths are critical, no single change of speed pays, so
 * a cold search cannot get from a fast schedule to a frugal one by itself.
 */
public final class Pacing {
  private Pacing() {}

  /**
   * Slows a plan down from top speeds, by one number of levels for all machines and one for all
   * vehicles. Returns the cheapest such plan.
   */
  public static Plan bestUniform(CompiledShop shop, Plan plan, Weighting weighting) {
    if (weighting.favoursTopSpeed()) {
      return plan;
    }
    Decoder decoder = new Decoder(shop);
    return slowdowns(shop.machineLevels).stream()
        .flatMap(
            machines ->
                slowdowns(shop.vehicleLevels).stream()
                    .map(vehicles -> shifted(shop, plan, machines, vehicles, 0)))
        .min(Comparator.comparingDouble(slower -> weighting.cost(decoder.evaluate(slower))))
        .orElseThrow();
  }

  /** Moves each operation and each trip by so many levels; 0.3 means one level in 30% of cases. */
  public static Plan shifted(
      CompiledShop shop, Plan plan, double machineLevels, double vehicleLevels, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] resource = plan.resources();
    int[] top = shop.topLevels(resource);
    int[] level = plan.levels();
    for (int task = 0; task < level.length; task++) {
      int shift =
          (int)
              Math.floor(
                  (shop.isOperation[task] ? machineLevels : vehicleLevels) + random.nextDouble());
      level[task] = Math.max(0, Math.min(top[task], level[task] + shift));
    }
    return plan.with(plan.order(), resource, level);
  }

  /** Up to five even steps from none to all the levels. */
  private static List<Long> slowdowns(Levels[] resources) {
    int range = Stream.of(resources).mapToInt(Levels::top).max().orElse(0);
    return IntStream.rangeClosed(0, 4)
        .mapToObj(quarters -> -Math.round(quarters * range / 4.0))
        .distinct()
        .toList();
  }
}
