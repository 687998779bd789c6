package ejsp.solver;

import ejsp.Internal;
import ejsp.schedule.Schedule;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The clock, the stop button and the progress line of a run. Any thread may use it. */
public final class Control {
  private final long startNanos;
  private final double limit;
  private final @Nullable Control parent;
  private final Consumer<Progress> listener;
  private final Consumer<Supplier<Outcome>> watcher;
  private volatile boolean cancelled;

  private Control(
      double limit,
      @Nullable Control parent,
      Consumer<Progress> listener,
      Consumer<Supplier<Outcome>> watcher) {
    this.startNanos = System.nanoTime();
    this.limit = limit;
    this.parent = parent;
    this.listener = listener;
    this.watcher = watcher;
  }

  /** No time limit, and nobody watching. */
  public static Control unlimited() {
    return new Control(Double.POSITIVE_INFINITY, null, progress -> {}, best -> {});
  }

  /** A part of this run that ends after the given time, or when this run ends or is cancelled. */
  public Control limitedTo(double seconds) {
    return new Control(Math.min(seconds, remainingSeconds()), this, listener, watcher);
  }

  /** The rest of this run, with its progress going to the given listener. */
  public Control reportingTo(Consumer<Progress> newListener) {
    return new Control(remainingSeconds(), this, newListener, watcher);
  }

  /** The rest of this run, with its schedules so far offered to the given watcher. */
  Control watchedBy(Consumer<Supplier<Outcome>> newWatcher) {
    return new Control(remainingSeconds(), this, listener, newWatcher);
  }

  /** Asks this run and its parts to return what they have. */
  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled || (parent != null && parent.isCancelled());
  }

  /** Whether the run is cancelled or out of time. */
  public boolean shouldStop() {
    return isCancelled() || remainingSeconds() <= 0;
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** Infinite without a time limit, and never negative. */
  public double remainingSeconds() {
    return Math.max(0, limit - elapsedSeconds());
  }

  /** The same, but 0 once the run is cancelled. */
  @Internal
  public double secondsToStop() {
    return isCancelled() ? 0 : remainingSeconds();
  }

  /** Tells the listener, unless there is no schedule yet whose values could be shown. */
  public void report(Progress progress) {
    if (progress.best().exist()) {
      listener.accept(progress);
    }
  }

  /** The same, and offers the schedules if any keeps the deadline. */
  @Internal
  public void report(Progress progress, Supplier<List<Schedule>> schedules) {
    report(progress);
    if (progress.solutionCount() > 0) {
      watcher.accept(() -> new Outcome(schedules.get(), progress.evaluations(), Proof.NONE));
    }
  }
}
