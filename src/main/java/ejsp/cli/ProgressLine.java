package ejsp.cli;

import ejsp.command.RunWarnings;
import ejsp.command.ValueWords;
import ejsp.schedule.Criterion;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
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
  private final ValueWords words;

  ProgressLine(Console console, Shop shop, List<Criterion> objectives) {
    this.console = console;
    this.objectives = objectives;
    words = new ValueWords(shop);
  }

  synchronized void show(Progress progress) {
    RunWarnings.in(progress).ifPresentOrElse(this::note, () -> showBest(progress));
  }

  private void note(String warning) {
    console.rewriteLine("");
    console.warnOnce(warning);
  }

  private void showBest(Progress progress) {
    String best =
        objectives.stream()
            .filter(progress.best().criteria()::contains)
            .map(objective -> shown(objective, progress.best().get(objective)))
            .collect(Collectors.joining(", "));
    String line =
        String.format(
            Locale.ROOT,
            "%.0f s, %s: %d found, best %s",
            console.control().elapsedSeconds(),
            progress.activity(),
            progress.solutionCount(),
            best);
    console.rewriteLine(line.length() <= WIDTH ? line : line.substring(0, cut(line)));
  }

  /** A line is cut between two values, since a part of a number or a date would mislead. */
  private static int cut(String line) {
    return Math.max(0, line.lastIndexOf(',', WIDTH));
  }

  private String shown(Criterion objective, double value) {
    return words.name(objective)
        + " "
        + (words.hasDates() ? words.measured(objective, value) : Numbers.rounded(value, 0));
  }

  @Override
  public synchronized void close() {
    console.rewriteLine("");
  }
}
