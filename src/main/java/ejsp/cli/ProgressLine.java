package ejsp.cli;

import ejsp.hybrid.Proving;
import ejsp.schedule.Criterion;
import ejsp.shop.Numbers;
import ejsp.solver.Progress;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One line on a terminal that rewrites itself. Silent if nobody watches. */
final class ProgressLine implements AutoCloseable {
  /** Lines are cut to this width, since one that the terminal wraps cannot be rewritten. */
  private static final int WIDTH = 79;

  private final Console console;
  private final List<Criterion> objectives;

  ProgressLine(Console console, List<Criterion> objectives) {
    this.console = console;
    this.objectives = objectives;
  }

  synchronized void show(Progress progress) {
    Proving.obstacleIn(progress).ifPresentOrElse(this::note, () -> showBest(progress));
  }

  private void note(String obstacle) {
    console.rewriteLine("");
    console.warnOnce(obstacle + "; going on without them");
  }

  private void showBest(Progress progress) {
    String best =
        objectives.stream()
            .filter(progress.best().criteria()::contains)
            .map(objective -> objective + " " + Numbers.rounded(progress.best().get(objective), 0))
            .collect(Collectors.joining(", "));
    String line =
        String.format(
            Locale.ROOT,
            "%.0f s, %s: %d found, best %s",
            console.control().elapsedSeconds(),
            progress.activity(),
            progress.solutionCount(),
            best);
    console.rewriteLine(line.substring(0, Math.min(line.length(), WIDTH)));
  }

  @Override
  public synchronized void close() {
    console.rewriteLine("");
  }
}
