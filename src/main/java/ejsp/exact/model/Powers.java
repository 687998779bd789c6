package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The powers of a shop's machines and vehicles, which set how large a model's numbers get. */
final class Powers {
  private final CompiledShop shop;

  /** The powers of each machine, and then of each vehicle. */
  private final List<double[]> byResource;

  Powers(CompiledShop shop) {
    this.shop = shop;
    byResource =
        Stream.concat(
                IntStream.range(0, shop.machineCount)
                    .mapToObj(k -> powers(shop.machineLevels[k], shop.setupPower[k])),
                Arrays.stream(shop.vehicleLevels).map(levels -> powers(levels, 0)))
            .toList();
  }

  List<Scale.Ratio> all() {
    return stream().mapToObj(Scale.Ratio::of).toList();
  }

  /** The most power that all resources can draw at once. */
  double total() {
    return highestSum(byResource);
  }

  double totalOfFleet() {
    return highestSum(byResource.subList(shop.machineCount, byResource.size()));
  }

  /** The largest number of different powers that one resource lists. */
  int mostOfOne() {
    return byResource.stream().mapToInt(own -> own.length).max().orElse(1);
  }

  /** The largest number of which every power is a multiple. */
  double unit() {
    return total() == 0 ? 1 : Scale.Ratio.commonUnit(all());
  }

  /**
   * Two plans' energies differ by at most this power times the length of all tasks in a row. A task
   * draws its own power, and may lengthen or shorten the standby of every resource.
   */
  double spread() {
    double standby =
        Stream.of(shop.machineLevels, shop.vehicleLevels)
            .flatMap(Stream::of)
            .mapToDouble(levels -> levels.standbyPower)
            .sum();
    return stream().max().orElse(0) + 2 * standby;
  }

  private DoubleStream stream() {
    return byResource.stream().flatMapToDouble(Arrays::stream);
  }

  private static double highestSum(List<double[]> resources) {
    return resources.stream().mapToDouble(own -> Arrays.stream(own).max().orElse(0)).sum();
  }

  private static double[] powers(Levels levels, double setupPower) {
    return DoubleStream.concat(
            Arrays.stream(levels.power), DoubleStream.of(levels.standbyPower, setupPower))
        .toArray();
  }
}
