package ejsp.search.graph;

import ejsp.plan.CompiledShop;
import ejsp.shop.Setups;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Setups and empty distances as flat tables, so that a {@link Network} looks both up in the same
 * way.
 */
final class Gaps {
  private Gaps() {}

  /** By resource, machines first. Resources with equal gaps share a table. */
  static double[][] of(CompiledShop shop) {
    Map<Setups, double[]> shared = new HashMap<>();
    double[][] tables = new double[shop.machineCount + shop.vehicleCount][];
    Arrays.fill(tables, flattened(shop.distance));
    for (int machine = 0; machine < shop.machineCount; machine++) {
      double[][] setups = shop.setup[machine];
      tables[machine] =
          shared.computeIfAbsent(
              shop.shop.machines().get(machine).setups(), unused -> flattened(setups));
    }
    return tables;
  }

  /** Row by row, with a last column of zeros for the closing markers. */
  private static double[] flattened(double[][] table) {
    return Stream.of(table)
        .flatMapToDouble(row -> Arrays.stream(Arrays.copyOf(row, row.length + 1)))
        .toArray();
  }
}
