package ejsp.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ejsp.plan.CompiledShop;
import ejsp.shop.Job;
import ejsp.shop.Machine;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nine tasks of four jobs with random times, against trying all 7,560 orders. */
class SalesmanTest {
  private static final Routes ROUTES =
      new Routes(
          new CompiledShop(
              new Shop(
                  "one machine",
                  IntStream.range(0, 4)
                      .mapToObj(
                          job ->
                              new Job(
                                  "J" + job,
                                  0,
                                  Collections.nCopies(job == 0 ? 3 : 2, Operation.on("M", 1))))
                      .toList(),
                  List.of(Machine.plain("M")),
                  List.of(),
                  null)));
  private static final int[] TASKS = ROUTES.operations[0];

  private static final class RandomTimes implements Visits.TaskTimes {
    private final double[][] draws;
    private final boolean hasWindows;

    RandomTimes(int seed, boolean hasWindows) {
      this.hasWindows = hasWindows;
      SplittableRandom random = new SplittableRandom(seed);
      int size = ROUTES.shop.taskCount + 4;
      draws = new double[size][];
      Arrays.setAll(
          draws,
          row -> random.ints(size, -2, 20).mapToDouble(time -> Math.max(0, time) / 2.0).toArray());
    }

    @Override
    public double length(int task) {
      return draws[0][task];
    }

    @Override
    public double gap(int before, int task) {
      return draws[before + 4][task];
    }

    @Override
    public double notBefore(int before, int task) {
      return hasWindows ? 5 * draws[1][task] : 0;
    }

    @Override
    public double tail(int task) {
      return hasWindows ? 5 * draws[2][task] : 0;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noWidthPassesTheBestOrder(boolean hasWindows) {
    int narrowGains = 0;
    for (int seed = 0; seed < 150; seed++) {
      RandomTimes times = new RandomTimes(seed, hasWindows);
      double best = best(times, new boolean[TASKS.length], -1, 0, 0);
      double[] bounds =
          Arrays.stream(new double[] {0.001, 0.02, 0.1, 100})
              .map(
                  size ->
                      new Salesman(ROUTES, TASKS, times, 1000)
                          .attempt(0, size, new WorkLimit(1e9, () -> 1)))
              .toArray();

      assertThat(Arrays.stream(bounds).max().orElseThrow())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(best);
      if (!hasWindows) {
        assertThat(bounds[3]).as("seed %d", seed).isCloseTo(best, within(1e-6));
      }
      narrowGains += bounds[2] > bounds[0] ? 1 : 0;
    }
    assertThat(narrowGains).isGreaterThan(30);
  }

  private static double best(RandomTimes times, boolean[] done, int last, double now, double end) {
    double best = Double.POSITIVE_INFINITY;
    for (int at = 0; at < TASKS.length; at++) {
      int task = TASKS[at];
      if (!done[at] && (ROUTES.previous(task) < 0 || done[at - 1])) {
        double finish =
            Math.max(now + times.gap(last, task), times.notBefore(last, task)) + times.length(task);
        done[at] = true;
        best =
            Math.min(
                best, best(times, done, task, finish, Math.max(end, finish + times.tail(task))));
        done[at] = false;
      }
    }
    return Double.isFinite(best) ? best : end;
  }
}
