package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TransportationTest {
  @Test
  void matchesTheBestOfAllAssignmentsOfSingleUnits() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int[] rows = random.ints(6, 0, 4).toArray();
      int[] columns = random.ints(6, 0, 5).toArray();
      double[][] cost = new double[4][];
      Arrays.setAll(cost, row -> random.ints(5, 0, 12).asDoubleStream().toArray());

      assertThat(Transportation.leastCost(counts(rows, 4), counts(columns, 5), cost))
          .isEqualTo(cheapest(rows, columns, cost, 0));
    }
  }

  private static int[] counts(int[] units, int places) {
    int[] counts = new int[places];
    Arrays.stream(units).forEach(place -> counts[place]++);
    return counts;
  }

  private static double cheapest(int[] rows, int[] columns, double[][] cost, int taken) {
    int unit = Integer.bitCount(taken);
    return IntStream.range(0, columns.length)
        .filter(column -> (taken & 1 << column) == 0)
        .mapToDouble(
            column ->
                cost[rows[unit]][columns[column]]
                    + cheapest(rows, columns, cost, taken | 1 << column))
        .min()
        .orElse(0);
  }
}
