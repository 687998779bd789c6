package ejsp.runs;

import ejsp.shop.Numbers;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Performs the runs one at a time, oldest first. A time limit means little unless a run has the
 * cores to itself.
 */
public final class RunQueue {
  private final RunBook book;
  private final int mostWaiting;
  private final Function<RunEntry, Execution> executions;
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "ejsp-runs"));
  private volatile @Nullable Execution current;

  RunQueue(RunBook book, int mostWaiting, Function<RunEntry, Execution> executions) {
    this.book = book;
    this.mostWaiting = mostWaiting;
    this.executions = executions;
  }

  /** Goes on with the runs that an earlier server left waiting. */
  public synchronized void resume() {
    book.all().stream().filter(entry -> entry.state() == RunState.QUEUED).forEach(this::enqueue);
  }

  /** How many runs have to end before this one starts. */
  public long runsAhead(RunEntry entry) {
    return entry.state() == RunState.QUEUED ? openBefore(entry.id()) : 0;
  }

  /** Empty unless the run is solving. */
  public Optional<Pulse> pulseOf(RunEntry entry) {
    return Optional.ofNullable(current)
        .filter(execution -> execution.id() == entry.id() && entry.state() == RunState.SOLVING)
        .map(Execution::pulse);
  }

  /** A run that is solving ends soon after, with what it has. One that has ended stays as it is. */
  public synchronized void cancel(int id) {
    RunEntry entry = book.get(id);
    Execution execution = current;
    if (entry.state() == RunState.QUEUED) {
      book.save(entry.in(RunState.STOPPED));
    } else if (execution != null && execution.id() == id) {
      execution.stop();
    }
  }

  public boolean isSolving() {
    return current != null;
  }

  void requireRoom() {
    if (worker.isShutdown()) {
      throw new RefusedException(RefusedException.Ground.BUSY, "the server is stopping");
    }
    long open = openBefore(Integer.MAX_VALUE);
    if (open > mostWaiting) {
      throw new RefusedException(
          RefusedException.Ground.BUSY,
          "the queue is full, with %s to do; try again later, or stop one"
              .formatted(Numbers.count(open, "run")));
    }
  }

  /** Asks for the new run only once its place is certain. */
  synchronized RunEntry admit(Supplier<RunEntry> run) {
    requireRoom();
    RunEntry entry = run.get();
    enqueue(entry);
    return entry;
  }

  /** Waits until the run that is solving has saved what it has. The others stay in the queue. */
  public void close() {
    synchronized (this) {
      worker.shutdown();
      Optional.ofNullable(current).ifPresent(Execution::interrupt);
    }
    try {
      worker.awaitTermination(1, TimeUnit.DAYS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private long openBefore(int id) {
    return book.all().stream().filter(each -> each.id() < id && !each.state().hasEnded()).count();
  }

  private void enqueue(RunEntry entry) {
    worker.execute(
        () -> {
          begin(entry.id()).ifPresent(Execution::run);
          current = null;
        });
  }

  /** Empty if the run was stopped while it waited, or the server is stopping. */
  private synchronized Optional<Execution> begin(int id) {
    Optional<RunEntry> entry =
        book.find(id)
            .filter(each -> each.state() == RunState.QUEUED && !worker.isShutdown())
            .map(each -> each.in(RunState.SOLVING));
    current = entry.map(executions).orElse(null);
    entry.ifPresent(book::save);
    return Optional.ofNullable(current);
  }
}
