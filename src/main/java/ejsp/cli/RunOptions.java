package ejsp.cli;

import ejsp.io.OutputFile;
import ejsp.io.ResultFiles;
import ejsp.report.CheckedResult;
import ejsp.report.Report;
import ejsp.schedule.Objective;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.Request;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import ejsp.solver.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs one solver, and the steps around that run. */
final class RunOptions {
  /** Measured on large shops, with some to spare: decoding, checking and writing one task. */
  private static final double SECONDS_PER_WRITTEN_TASK = 2e-6;

  /** Likewise for the page: checking one task again and packing it, and the part that is fixed. */
  private static final double SECONDS_PER_REPORTED_TASK = 1.2e-5;

  private static final double SECONDS_PER_REPORT = 0.15;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the result JSON here.")
  private @Nullable Path out;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the interactive report here.")
  private @Nullable Path report;

  @Option(
      names = "--objectives",
      paramLabel = "LIST",
      split = ",",
      description = "One to three of makespan,idleTime,energy (default: all, in that order).")
  private @Nullable List<String> objectives;

  @Option(
      names = "--start-from",
      paramLabel = "RESULT",
      description = "Start from the schedules of this result. May be given more than once.")
  private List<Path> startPaths = new ArrayList<>();

  @Mixin private BudgetOptions budget;

  private boolean reported;

  /** What the flags ask for. Refuses now what would otherwise fail after the search. */
  Request request(Path shopPath, Shop shop) {
    if (out != null) {
      Outputs.requireUsable(out, shopPath);
    }
    if (report != null) {
      requireUsableReport(report, shopPath);
    }
    return budget
        .request(shop)
        .withObjectives(
            objectives == null ? Objective.ALL : objectives.stream().map(Objective::named).toList())
        .withStarts(startPaths.stream().flatMap(path -> starts(path, shop).stream()).toList());
  }

  /** Runs the solver with a progress line, and writes the result. */
  Result run(Solver solver, Request request, double defaultSeconds, Console console) {
    double left = budget.seconds(defaultSeconds) - console.control().elapsedSeconds();
    Result result;
    try (ProgressLine line = new ProgressLine(console, request.objectives())) {
      Control control =
          console.control().limitedTo(left - Math.min(left / 2, writingSeconds(request)));
      result = Runner.run(solver, request, control.reportingTo(line::show));
    }
    if (out != null) {
      ResultFiles.write(result, out);
    }
    if (report != null && !result.solutions().isEmpty()) {
      CheckedResult checked = new CheckedResult(solver.name(), request.shop(), result);
      OutputFile.write(report, Report.of(List.of(checked)).page());
      reported = true;
    }
    return result;
  }

  /** Says where the result went. */
  void printFiles(Console console) {
    console.out().println(out == null ? "Add --out FILE to keep the schedules." : "Wrote " + out);
    if (reported) {
      console.out().println("Wrote " + report + "; open it in a browser");
    } else if (report != null) {
      console.note(report + " was not written, since there is no schedule to show");
    }
  }

  private void requireUsableReport(Path page, Path shopPath) {
    if (!Outputs.isPage(page)) {
      throw new InvalidInputException(
          page + ": the report's name must end in .html; 'ejsp report' writes charts and tables");
    }
    Outputs.requireUsable(page, shopPath);
    Outputs.requireUsable(page, startPaths.toArray(Path[]::new));
    if (out != null && Outputs.isSameTarget(page, out)) {
      throw new InvalidInputException(
          page + ": --out and --report name the same file; give each its own");
    }
  }

  private static List<Schedule> starts(Path path, Shop shop) {
    Result result = ResultFiles.read(path);
    List<Schedule> schedules = result.solutions();
    if (schedules.isEmpty()) {
      throw new InvalidInputException(path + ": the result holds no schedule to start from");
    }
    Integer fleet = result.vehicles();
    String place =
        fleet != null && fleet > shop.vehicles().size() && !shop.vehicles().isEmpty()
            ? path + ", made with --vehicles " + fleet
            : path.toString();
    return InvalidInputException.at(place, () -> Runner.requireFit(shop, schedules));
  }

  private double writingSeconds(Request request) {
    int schedules = request.objectives().size() == 1 ? 1 : Math.min(request.maxSolutions(), 1000);
    double tasks = 2.0 * request.shop().operationCount() * schedules;
    return SECONDS_PER_WRITTEN_TASK * tasks
        + (report == null ? 0 : SECONDS_PER_REPORT + SECONDS_PER_REPORTED_TASK * tasks);
  }
}
