package ejsp.cli;

import ejsp.io.ResultFiles;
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
import picocli.CommandLine.Option;

/** The flags of every command that runs one solver, and the steps around that run. */
final class RunOptions {
  /** Measured on large shops, with some to spare: decoding, checking and writing one task. */
  private static final double SECONDS_PER_WRITTEN_TASK = 2e-6;

  @Option(names = "--out", paramLabel = "FILE", description = "Write the result JSON here.")
  private @Nullable Path out;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Wall clock for the whole command, such as 30, 30s or 2m.")
  private @Nullable Double timeLimit;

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

  @Option(
      names = "--evaluations",
      paramLabel = "N",
      description = "A budget of work and not of time, so that the run repeats.")
  private long evaluations = Request.UNLIMITED;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Seed of the random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  /** What the flags ask for. Refuses now what would otherwise fail after the search. */
  Request request(Path shopPath, Shop shop) {
    if (out != null) {
      Outputs.requireUsable(out, shopPath);
    }
    return Request.of(shop)
        .withObjectives(
            objectives == null ? Objective.ALL : objectives.stream().map(Objective::named).toList())
        .withEvaluations(evaluations)
        .withSeed(seed)
        .withThreads(threads)
        .withStarts(startPaths.stream().flatMap(path -> starts(path, shop).stream()).toList());
  }

  /** Runs the solver with a progress line, and writes the result. */
  Result run(Solver solver, Request request, double defaultSeconds, Console console) {
    double limit =
        timeLimit != null
            ? timeLimit
            : request.countsEvaluations() ? Double.POSITIVE_INFINITY : defaultSeconds;
    double left = limit - console.control().elapsedSeconds();
    Result result;
    try (ProgressLine line = new ProgressLine(console, request.objectives())) {
      Control control =
          console.control().limitedTo(left - Math.min(left / 2, writingSeconds(request)));
      result = Runner.run(solver, request, control.reportingTo(line::show));
    }
    if (out != null) {
      ResultFiles.write(result, out);
    }
    return result;
  }

  /** Says where the result went. */
  void printFiles(Console console) {
    console.out().println(out == null ? "Add --out FILE to keep the schedules." : "Wrote " + out);
  }

  private static List<Schedule> starts(Path path, Shop shop) {
    List<Schedule> schedules = ResultFiles.read(path).solutions();
    if (schedules.isEmpty()) {
      throw new InvalidInputException(path + ": the result holds no schedule to start from");
    }
    return InvalidInputException.at(path, () -> Runner.requireFit(shop, schedules));
  }

  private static double writingSeconds(Request request) {
    int schedules = request.objectives().size() == 1 ? 1 : Math.min(request.maxSolutions(), 1000);
    return SECONDS_PER_WRITTEN_TASK * 2 * request.shop().operationCount() * schedules;
  }
}
