package ejsp.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The least time in which one resource can do its tasks, with their heads and tails. Any order pays
 * all {@link Tolls}, and on top of them at least the excess of the best opening and that of the
 * best ending. The two are searched apart, so each has to prove only half.
 */
final class Salesman implements Deepening {
  /** Matching tasks to successors takes cubic time at worst. */
  private static final int MOST_TASKS = 400;

  private static final int FIRST_WIDTH = 300;
  private static final long MOST_BYTES = 400_000_000;

  /** The share of the ceiling that rounding may add for each task. */
  private static final double NOISE = 1e-14;

  private final Openings forwards;
  private final Openings backwards;
  private final int count;
  private final double base;
  private final double ceiling;
  private boolean exhausted;

  /** The ceiling is a time that some order keeps. */
  Salesman(Routes routes, int[] tasks, Visits.TaskTimes times, double ceiling) {
    this.ceiling = ceiling;
    count = tasks.length;
    Visits visits = Visits.of(routes, tasks, times, ceiling);
    Tolls tolls = Tolls.of(visits, ceiling);
    double[] tails =
        Arrays.stream(tasks).mapToDouble(task -> Math.min(ceiling, times.tail(task))).toArray();
    forwards = new Openings(visits, tolls);
    backwards = new Openings(visits.mirrored(tails), tolls.mirrored());
    base = Arrays.stream(visits.length).sum() + tolls.sum();
  }

  /** Whether so many tasks can be matched with most of the limit to spare. If so, it is charged. */
  static boolean reserve(int tasks, WorkLimit limit) {
    double steps = Math.pow(tasks, 3) / 20;
    boolean fits = tasks > 1 && tasks <= MOST_TASKS && 4 * steps < limit.stepsLeft();
    limit.spend(fits ? steps : 0);
    return fits;
  }

  @Override
  public double attempt(double known, double size, WorkLimit limit) {
    long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4);
    long widest = bytes / 2 / forwards.bytesEach();
    int width = (int) Math.max(2, Math.min((double) widest, FIRST_WIDTH * size));
    double enough = ceiling - base;
    boolean whole = forwards.search(width, enough, limit);
    whole &= backwards.search(width, enough, limit);
    exhausted = whole || width == widest;
    double excess =
        IntStream.rangeClosed(0, count + 1)
            .mapToDouble(gaps -> forwards.least(gaps) + backwards.least(count + 1 - gaps))
            .max()
            .orElseThrow();
    return base + excess - NOISE * count * ceiling;
  }

  @Override
  public boolean isExhausted() {
    return exhausted;
  }
}
