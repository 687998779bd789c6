package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.Times;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Where every time at top speed is a whole number, so is the best makespan, which is a sum of such
 * times and of the edges of closed time. A bound on makespan may then be rounded up. Due times play
 * no part, as they delay no task.
 */
final class WholeTimes {
  /** A bound that is this little above a whole number may owe that to rounding. */
  private static final double NOISE = 1e-7;

  private WholeTimes() {}

  static double roundUp(CompiledShop shop, double bound) {
    double whole = Math.ceil(bound * (1 - NOISE));
    return whole > bound && holdBelow(shop, whole) ? whole : bound;
  }

  /**
   * Whether all times below the rounded bound are whole. A plan with a longer one meets it anyway.
   */
  private static boolean holdBelow(CompiledShop shop, double whole) {
    double[] fleet =
        Arrays.stream(shop.vehicleLevels).mapToDouble(Levels::topSpeed).distinct().toArray();
    DoublePredicate harmless = time -> time == Math.rint(time) || time >= whole;
    return harmless.test(shop.now)
        && Times.fixed(shop).allMatch(harmless)
        && Times.edges(shop, whole).allMatch(harmless)
        && IntStream.range(0, shop.taskCount).allMatch(t -> workTimes(shop, t).allMatch(harmless))
        && shop.shop.machines().stream().allMatch(machine -> setups(machine).allMatch(harmless))
        && Arrays.stream(fleet).allMatch(speed -> legTimes(shop, speed).allMatch(harmless));
  }

  private static DoubleStream workTimes(CompiledShop shop, int task) {
    return Arrays.stream(shop.choices[task])
        .mapToDouble(k -> shop.baseTime[task][k] / shop.machineLevels[k].topSpeed());
  }

  private static DoubleStream setups(Machine machine) {
    Matrix between = machine.setups().between();
    return DoubleStream.concat(
        machine.setups().first().stream().mapToDouble(time -> time),
        IntStream.range(0, between.size()).mapToObj(between::row).flatMapToDouble(Arrays::stream));
  }

  private static DoubleStream legTimes(CompiledShop shop, double speed) {
    return Arrays.stream(shop.distance).flatMapToDouble(Arrays::stream).map(way -> way / speed);
  }
}
