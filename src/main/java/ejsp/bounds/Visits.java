package ejsp.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Tasks that one machine or vehicle does in turn, as the cities of a travelling salesman. Each has
 * a number below {@link #count}. That number itself stands for the start as the first of a pair,
 * and for the end as the second.
 */
final class Visits {
  /** The times of one resource, by the numbers of the shop's tasks. -1 is the start. */
  interface TaskTimes {
    double length(int task);

    double gap(int before, int task);

    double notBefore(int before, int task);

    double tail(int task);
  }

  /** The tasks of each job, in its order. */
  final int[][] chains;

  final double[] length;

  /** The least time between two tasks, or infinity if one cannot follow the other at once. */
  final double[][] gap;

  /** The earliest start of the second of two tasks. */
  final double[][] notBefore;

  private Visits(int[][] chains, double[] length, double[][] gap, double[][] notBefore) {
    this.chains = chains;
    this.length = length;
    this.gap = gap;
    this.notBefore = notBefore;
  }

  int count() {
    return length.length;
  }

  /**
   * The visits of these tasks, which come in the order of their numbers. No time counts for more
   * than the ceiling, so that a huge one cannot drown the others in rounding.
   */
  static Visits of(Routes routes, int[] tasks, TaskTimes times, double ceiling) {
    int count = tasks.length;
    int[] job = Arrays.stream(tasks).map(task -> routes.shop.jobOf[task]).toArray();
    double[][] gap = new double[count + 1][count + 1];
    double[][] notBefore = new double[count + 1][count + 1];
    for (int from = 0; from <= count; from++) {
      Arrays.fill(gap[from], Double.POSITIVE_INFINITY);
      int before = from == count ? -1 : tasks[from];
      for (int to = 0; to < count; to++) {
        boolean opensChain = to == 0 || job[to - 1] != job[to];
        if (from == count ? opensChain : job[from] != job[to] || to == from + 1) {
          notBefore[from][to] = Math.min(ceiling, times.notBefore(before, tasks[to]));
          double least = Math.min(ceiling, times.gap(before, tasks[to]));
          gap[from][to] = from == count ? Math.max(least, notBefore[from][to]) : least;
        }
      }
      if (from < count && (from + 1 == count || job[from + 1] != job[from])) {
        gap[from][count] = Math.min(ceiling, times.tail(before));
      }
    }
    double[] length =
        Arrays.stream(tasks).mapToDouble(task -> Math.min(ceiling, times.length(task))).toArray();
    return new Visits(chains(job), length, gap, notBefore);
  }

  /** The same visits with time running backwards from the end, so that tails become heads. */
  Visits mirrored(double[] tails) {
    int[][] reversed =
        Arrays.stream(chains)
            .map(
                chain ->
                    IntStream.range(0, chain.length)
                        .map(place -> chain[chain.length - 1 - place])
                        .toArray())
            .toArray(int[][]::new);
    double[][] back = new double[gap.length][gap.length];
    double[][] heads = new double[gap.length][];
    Arrays.fill(heads, Arrays.copyOf(tails, gap.length));
    for (int from = 0; from < gap.length; from++) {
      for (int to = 0; to < gap.length; to++) {
        back[to][from] = gap[from][to];
      }
    }
    return new Visits(reversed, length, back, heads);
  }

  private static int[][] chains(int[] job) {
    return Arrays.stream(job)
        .distinct()
        .mapToObj(one -> IntStream.range(0, job.length).filter(at -> job[at] == one).toArray())
        .toArray(int[][]::new);
  }
}
