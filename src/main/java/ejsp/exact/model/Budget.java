package ejsp.exact.model;

import ejsp.solver.Control;
import ejsp.solver.Request;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The time, work and threads that solver calls may use. What a share spends is also charged to the
 * budget that it was taken from.
 */
public final class Budget {
  /** Ends the building of a model whose budget is gone. */
  public static final class SpentException extends RuntimeException {}

  private static final long MILLISECONDS_BETWEEN_LOOKS = 10;

  private final Control control;
  private final double evaluations;
  private final int threads;
  private final long seed;
  private final @Nullable Budget whole;
  private long spent;

  /** A budget of that many evaluations, or of time alone with {@link Request#UNLIMITED}. */
  public Budget(Control control, long evaluations, int threads, long seed) {
    this(
        control,
        evaluations == Request.UNLIMITED ? Double.POSITIVE_INFINITY : (double) evaluations,
        threads,
        seed,
        null);
  }

  /** All that the request and the control allow. */
  public static Budget of(Request request, Control control) {
    return new Budget(control, request.evaluations(), request.threads(), request.seed());
  }

  private Budget(
      Control control, double evaluations, int threads, long seed, @Nullable Budget whole) {
    this.control = control;
    this.evaluations = evaluations;
    this.threads = threads;
    this.seed = seed;
    this.whole = whole;
  }

  /**
   * A part of what is left. Where work is counted the clock is not divided, so that runs repeat.
   */
  public Budget share(double fraction) {
    double seconds = control.remainingSeconds() * (countsWork() ? 1 : fraction);
    return new Budget(
        control.limitedTo(seconds), evaluationsLeft() * fraction, threads, seed, this);
  }

  /** The request, with no more evaluations than are left here. */
  public Request limit(Request request) {
    return countsWork() ? request.withEvaluations(Math.max(1, (long) evaluationsLeft())) : request;
  }

  /** What this budget has used, in work or else in time. */
  public double used() {
    return countsWork() ? spent : control.elapsedSeconds();
  }

  /** The same as a share of what the other has left, in work or else in time. */
  public double usedShareOf(Budget other) {
    return used()
        / (countsWork() ? Math.max(1, other.evaluationsLeft()) : other.control.remainingSeconds());
  }

  public Control control() {
    return control;
  }

  public boolean countsWork() {
    return Double.isFinite(evaluations);
  }

  /** The evaluations that are left, or infinity if work is not counted. */
  public double evaluationsLeft() {
    return Math.max(0, evaluations - spent);
  }

  /** The threads to use. It is one where work is counted, because racing threads do not repeat. */
  public int threads() {
    return countsWork() ? 1 : threads;
  }

  /** The seed, in the range that both engines take. */
  public int seed() {
    return Math.floorMod(seed, 1 << 30);
  }

  public void spend(long work) {
    spent += work;
    if (whole != null) {
      whole.spend(work);
    }
  }

  public long spent() {
    return spent;
  }

  public boolean isSpent() {
    return control.shouldStop() || evaluationsLeft() < 1;
  }

  /**
   * Throws once the budget is spent. Loops that build a model call it, so that they stop in time.
   */
  public void requireLeft() {
    if (isSpent()) {
      throw new SpentException();
    }
  }

  /**
   * Makes a native call, and interrupts it once the run should stop. The interrupt repeats, because
   * an engine forgets one that comes before its search has begun.
   */
  public <T> T watch(Supplier<T> call, Runnable interrupt) {
    ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
    AtomicBoolean running = new AtomicBoolean(true);
    Runnable look =
        () -> {
          synchronized (running) {
            if (running.get() && control.shouldStop()) {
              interrupt.run();
            }
          }
        };
    var unused =
        watcher.scheduleWithFixedDelay(look, 0, MILLISECONDS_BETWEEN_LOOKS, TimeUnit.MILLISECONDS);
    try {
      return call.get();
    } finally {
      // The caller frees the engine next, so no interrupt may be under way or follow.
      synchronized (running) {
        running.set(false);
      }
      watcher.shutdownNow();
    }
  }
}
