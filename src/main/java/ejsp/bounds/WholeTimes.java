package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where every time at top speed is a whole number, so is the best makespan, which is a sum of such
 * times. A bound may then be rounded up.
 */
final class WholeTimes {
  /** A bound that is this little above a whole number may owe that to rounding. */
  private static final double NOISE = 1e-7;

  private WholeTimes() {}

  static double roundUp(CompiledShop shop, double bound) {
    double whole = Math.ceil(bound * (1 - NOISE));
    return whole > bound && holdIn(shop) ? whole : bound;
  }

  private static boolean holdIn(CompiledShop shop) {
    return areWhole(shop.release, 1)
        && IntStream.range(0, shop.taskCount).allMatch(task -> isWholeOperation(shop, task))
        && shop.shop.machines().stream().allMatch(WholeTimes::hasWholeSetups)
        && Arrays.stream(shop.vehicleLevels)
            .mapToDouble(Levels::topSpeed)
            .distinct()
            .allMatch(speed -> Arrays.stream(shop.distance).allMatch(row -> areWhole(row, speed)));
  }

  private static boolean isWholeOperation(CompiledShop shop, int task) {
    return Arrays.stream(shop.choices[task])
        .allMatch(
            machine ->
                isWhole(shop.baseTime[task][machine] / shop.machineLevels[machine].topSpeed()));
  }

  private static boolean hasWholeSetups(Machine machine) {
    Matrix between = machine.setups().between();
    return machine.setups().first().stream().allMatch(WholeTimes::isWhole)
        && IntStream.range(0, between.size()).allMatch(job -> areWhole(between.row(job), 1));
  }

  private static boolean areWhole(double[] amounts, double speed) {
    return Arrays.stream(amounts).allMatch(amount -> isWhole(amount / speed));
  }

  private static boolean isWhole(double time) {
    return time == Math.rint(time);
  }
}
