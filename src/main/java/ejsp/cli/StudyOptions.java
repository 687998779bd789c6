package ejsp.cli;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.solver.Request;
import ejsp.study.Settings;
import ejsp.study.Study;
import ejsp.study.StudyResult;
import ejsp.study.TextTable;
import ejsp.study.Workers;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every study, and the steps around running it. */
final class StudyOptions {
  /** The names of all criteria, for the help. */
  static final class ObjectiveChoices implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Criteria.ALL.stream().map(Criterion::toString).iterator();
    }
  }

  private static final int MOST_FAILURES_SHOWN = 10;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The study's folder. The same command resumes in it.")
  private Path out;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Runs per shop and algorithm (default: 10).")
  private int runs = 10;

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "Each run's budget of work, so that the study repeats.")
  private long evaluations = Request.UNLIMITED;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Or each run's time, such as 30, 30s or 2m.")
  private double seconds = Double.POSITIVE_INFINITY;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "All runs' seeds follow from it (default: 1).")
  private long seed = 1;

  @Option(
      names = "--objectives",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = ObjectiveChoices.class,
      description =
          "One to four of ${COMPLETION-CANDIDATES} (default: as for solve, if all shops have them).")
  private @Nullable List<String> objectives;

  @Option(
      names = "--max-solutions",
      paramLabel = "N",
      description = "The most schedules in a run's front (default: 100).")
  private int maxSolutions = Request.DEFAULT_MAX_SOLUTIONS;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs side by side on this machine (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** spark-submit names the master in this system property, so the flag is not needed there. */
  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Do the runs on Apache Spark, such as local[4] or spark://host:7077.")
  private @Nullable String master = System.getProperty("spark.master");

  /** Runs the study, prints its findings, and returns the exit code. */
  int run(Study study, Console console) {
    List<Criterion> criteria =
        objectives == null
            ? study.defaultCriteria()
            : objectives.stream().map(Criteria::named).toList();
    Settings settings = new Settings(runs, evaluations, seconds, seed, maxSolutions, criteria);
    StudyResult findings;
    try (Workers workers =
            master == null ? Workers.local(threads) : Workers.spark(master, console::note);
        StudyProgressLine line = new StudyProgressLine(console)) {
      findings = study.run(settings, out, workers, console.control(), line::show);
    }
    print(findings, console.out());
    findings.failures().stream()
        .limit(MOST_FAILURES_SHOWN)
        .forEach(run -> console.note("failed: " + run));
    if (findings.failures().size() > MOST_FAILURES_SHOWN) {
      console.note("the report lists all " + findings.failures().size() + " failed runs");
    }
    return findings.missing() == 0 || console.control().isCancelled() ? Exit.DONE : Exit.FAILED;
  }

  private void print(StudyResult findings, PrintWriter text) {
    TerminalTable table = new TerminalTable(findings.table().header().toArray(String[]::new));
    for (List<TextTable.Cell> row : findings.table().rows()) {
      table.add(row.stream().map(TextTable.Cell::text).toArray(String[]::new));
    }
    text.println(Console.printable(findings.table().caption()));
    text.println();
    table.print(text);
    text.println();
    findings.conclusions().forEach(line -> text.println(Console.printable(line)));
    findings.notes().forEach(line -> text.println("Note: " + Console.printable(line)));
    text.println("Wrote summary.csv, table.tex and report.html in " + out);
  }
}
