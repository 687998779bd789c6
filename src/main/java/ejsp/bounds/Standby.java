package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The energy that machines draw because they cannot end sooner. Open time before a machine's last
 * end is filled by standby, or by slower work and longer setups, whichever takes less.
 */
final class Standby {
  private Standby() {}

  /**
   * What comes on top of the {@link Outlay} without rents.
   *
   * @param setups by machine, the least time of the setups of its tied operations
   */
  static double beyondFirstWaits(Routes routes, IdleBound waits, double[] setups) {
    CompiledShop shop = routes.shop;
    double[] filler = new double[shop.machineCount];
    double[] covered = new double[shop.machineCount];
    for (int machine = 0; machine < shop.machineCount; machine++) {
      filler[machine] = cheapestFiller(routes, machine);
      covered[machine] =
          waits.firstWait(machine)
              + setups[machine]
              + coveredByWork(routes, waits, machine, filler[machine]);
    }
    return new LastEnds(routes)
        .leastSum(
            (machine, end) ->
                filler[machine] * Math.max(0, waits.open(machine, end) - covered[machine]));
  }

  /** The least power of a further unit of time, in standby or in a longer setup. */
  private static double cheapestFiller(Routes routes, int machine) {
    CompiledShop shop = routes.shop;
    boolean hasSetups = Arrays.stream(routes.longestSetups(machine)).anyMatch(time -> time > 0);
    double standby = shop.machineLevels[machine].standbyPower;
    return hasSetups ? Math.min(standby, shop.setupPower[machine]) : standby;
  }

  /**
   * The time that work fills at no further energy. A slower speed that takes more energy than the
   * cheapest fills that much less. An operation with a choice may fill all that it can.
   */
  private static double coveredByWork(Routes routes, IdleBound waits, int machine, double filler) {
    Levels levels = routes.shop.machineLevels[machine];
    double cheapest =
        IntStream.range(0, levels.count())
            .mapToDouble(at -> levels.power[at] / levels.speed[at])
            .min()
            .orElseThrow();
    double perBaseTime =
        IntStream.range(0, levels.count())
            .mapToDouble(
                at ->
                    1 / levels.speed[at]
                        - (filler == 0
                            ? 0
                            : (levels.power[at] / levels.speed[at] - cheapest) / filler))
            .max()
            .orElseThrow();
    int[] optional = Arrays.stream(routes.operations[machine]).filter(routes::hasChoice).toArray();
    return waits.mostBusy(machine, optional)
        + Arrays.stream(routes.tiedTo(machine))
            .mapToDouble(task -> perBaseTime * routes.shop.baseTime[task][machine])
            .sum();
  }
}
