package ejsp.hybrid;

import static ejsp.hybrid.RoundTuning.ROUND;

import ejsp.solver.Control;
import ejsp.solver.Request;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;

/**
 * Shares the budget out to rounds of searches, and runs them on the threads.
 *
 * <p>A round goes in waves. All searches of a wave are set up from the archive before any starts,
 * and what they find is merged in their order. Under a budget of evaluations the size of a wave is
 * fixed, so the threads change nothing.
 */
final class Rounds implements AutoCloseable {

  private static final long REPORT_MILLISECONDS = 200;

  private final Request request;
  private final Control control;
  private final Archive archive;
  private final int lanes;
  private final double shortest;
  private final ExecutorService pool;

  /** The searches that have begun, and whose finds are not in the archive yet. */
  private final Queue<Assignment> underWay = new ConcurrentLinkedQueue<>();

  private long evaluations;
  private double rate = ROUND.firstRate();

  /** {@code shortest} is the fewest evaluations for which a search is worth setting up. */
  Rounds(Request request, Control control, Archive archive, double shortest) {
    this.request = request;
    this.control = control;
    this.archive = archive;
    this.shortest = shortest;
    lanes = request.countsEvaluations() ? ROUND.fixedLanes() : threads();
    pool = Executors.newFixedThreadPool(threads());
  }

  long evaluations() {
    return evaluations;
  }

  void count(long done) {
    evaluations += done;
  }

  /** The evaluations that are left, or that the time left will allow. */
  double left() {
    return request.countsEvaluations()
        ? request.evaluations() - evaluations
        : control.remainingSeconds() * rate * lanes;
  }

  boolean isOver() {
    return control.shouldStop() || archive.isProven();
  }

  /**
   * Spends a share of what is left.
   *
   * @param longest the most evaluations that one search should get
   * @param searches sets up a search, given its number in the round
   */
  void run(
      String activity, double share, int leastCount, double longest, IntFunction<Search> searches) {
    double kept = (1 - share) * (request.countsEvaluations() ? left() : control.remainingSeconds());
    for (int started = 0; !isOver(); ) {
      double budget = left() - (request.countsEvaluations() ? kept : kept * rate * lanes);
      double wanted = inWholeLanes(Math.max(leastCount - started, budget / longest));
      double count = Math.min(wanted, Math.floor(budget / shortest));
      int now = (int) Math.min(count, lanes * ROUND.searchesPerLane());
      if (now > 0) {
        wave(
            activity,
            IntStream.range(started, started + now).mapToObj(searches).toList(),
            budget / count);
      }
      if (now >= count || now <= 0) {
        return;
      }
      started += now;
    }
  }

  /** Spends a share of what is left on these searches, in equal parts. */
  void runEach(String activity, double share, List<Search> searches) {
    if (!isOver()) {
      // Under a time limit, a last lane that is not full takes as long as a full one.
      double turns = request.countsEvaluations() ? searches.size() : inWholeLanes(searches.size());
      wave(activity, searches, share * left() / turns);
    }
  }

  /** The count, raised until it leaves no thread idle. */
  int inWholeLanes(double count) {
    return (int) (lanes * Math.ceil(count / lanes));
  }

  int threads() {
    return Math.min(request.threads(), Runtime.getRuntime().availableProcessors());
  }

  /**
   * Whether {@link #beside} keeps searching. Under a budget of evaluations that would not repeat.
   */
  boolean sharesThreads() {
    return !request.countsEvaluations() && lanes > 1;
  }

  /** The evaluations of a search beside a task. */
  double lengthBeside() {
    return Math.max(shortest, ROUND.secondsBeside() * rate);
  }

  /**
   * Runs a task that keeps so many threads busy and ends by itself, or when the run is cancelled.
   * The other threads make short searches until then.
   */
  <T> T beside(String activity, int busy, Callable<T> task, IntFunction<Search> searches) {
    report(activity);
    Future<T> running = pool.submit(task);
    int free = sharesThreads() ? lanes - busy : 0;
    for (int started = 0; free > 0 && !running.isDone() && !isOver(); started += free) {
      wave(
          activity,
          IntStream.range(started, started + free).mapToObj(searches).toList(),
          lengthBeside());
    }
    if (archive.isProven()) {
      control.cancel();
    }
    return await(running, activity);
  }

  @Override
  public void close() {
    control.cancel();
    pool.shutdown();
  }

  private void wave(String activity, List<Search> searches, double length) {
    double start = control.elapsedSeconds();
    double seconds = length / rate;
    long before = evaluations;
    Deque<Future<Assignment>> running = new ArrayDeque<>();
    searches.forEach(search -> running.add(pool.submit(() -> perform(search, length, seconds))));
    while (!running.isEmpty()) {
      Assignment done = await(running.remove(), activity);
      archive.merge(done.found());
      underWay.remove(done);
      evaluations += done.evaluations();
    }
    int used = Math.min(lanes, searches.size());
    rate = Math.max(rate / 2, (evaluations - before) / (control.elapsedSeconds() - start) / used);
    report(activity);
  }

  /** A search may take minutes, so whoever watches also gets what those under way have found. */
  private void report(String activity) {
    underWay.forEach(Assignment::askForGlimpse);
    control.report(
        archive.progress(activity, evaluations),
        () -> archive.shortlistWith(underWay.stream().map(Assignment::glimpse).toList()));
  }

  private Assignment perform(Search search, double length, double seconds) {
    Assignment assignment =
        new Assignment(request, control, archive.newFront(), archive::isAnswer, length, seconds);
    underWay.add(assignment);
    if (!control.shouldStop()) {
      search.run(assignment);
    }
    return assignment;
  }

  private <T> T await(Future<T> future, String activity) {
    while (true) {
      try {
        return future.get(REPORT_MILLISECONDS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        report(activity);
      } catch (InterruptedException e) {
        control.cancel();
      } catch (ExecutionException e) {
        throw ExceptionUtils.asRuntimeException(Objects.requireNonNullElse(e.getCause(), e));
      }
    }
  }
}
