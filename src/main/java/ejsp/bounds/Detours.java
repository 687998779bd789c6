package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Ways to charge loaded trips for the empty legs that they cause. Each gives every place an offset
 * in time, such that no empty leg lowers the offset by more than it takes. So if both ends of each
 * trip are shifted by their offsets, the trips of one vehicle still do not overlap.
 *
 * <p>The first is the way back to where jobs start, which a fleet drives while the shop fills. The
 * second is the way back from where they end, which it drives while the shop empties.
 */
public final class Detours {
  private Detours() {}

  /**
   * The offsets by place. The shop must have a trip.
   *
   * @param unit turns the time of a leg into the unit of the offsets, and must not round up
   */
  public static List<double[]> of(Routes routes, DoubleUnaryOperator unit) {
    CompiledShop shop = routes.shop;
    double speed =
        Arrays.stream(shop.vehicleLevels).mapToDouble(Levels::topSpeed).max().orElseThrow();
    double[] toStart = unreached(shop);
    toStart[commonestStart(shop)] = 0;
    shorten(toStart, (place, next) -> unit.applyAsDouble(shop.distance[next][place] / speed));
    double[] fromEnd = unreached(shop);
    IntStream.range(0, shop.jobCount)
        .flatMap(job -> Arrays.stream(ends(routes, job)))
        .forEach(place -> fromEnd[place] = -toStart[place]);
    shorten(fromEnd, (place, next) -> unit.applyAsDouble(shop.distance[place][next] / speed));
    return List.of(toStart, Arrays.stream(fromEnd).map(time -> -time).toArray());
  }

  private static int[] ends(Routes routes, int job) {
    int last = routes.shop.lastTask(job);
    return routes.shop.sink < 0 ? routes.ways.origins(last) : routes.ways.targets(last);
  }

  private static int commonestStart(CompiledShop shop) {
    int[] jobs = new int[shop.distance.length];
    int commonest = shop.jobStart[0];
    for (int place : shop.jobStart) {
      commonest = ++jobs[place] > jobs[commonest] ? place : commonest;
    }
    return commonest;
  }

  private static double[] unreached(CompiledShop shop) {
    double[] times = new double[shop.distance.length];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    return times;
  }

  /** Shortest paths, since distances need not obey the triangle inequality. */
  private static void shorten(double[] times, ToDoubleBiFunction<Integer, Integer> leg) {
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (int place = 0; place < times.length; place++) {
        for (int next = 0; next < times.length; next++) {
          double via = times[place] + leg.applyAsDouble(place, next);
          shortened |= via < times[next];
          times[next] = Math.min(times[next], via);
        }
      }
    }
  }
}
