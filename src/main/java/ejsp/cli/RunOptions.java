package ejsp.cli;

import ejsp.command.RunWarnings;
import ejsp.command.Wishes;
import ejsp.io.ResultFiles;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Replan;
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
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that runs one solver, and the steps around that run. */
final class RunOptions {
  /** Gives the help and the shell's completion the names of all criteria. */
  static final class CriterionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Criteria.ALL.stream().map(Criterion::toString).iterator();
    }
  }

  @Mixin private RunOutputs outputs;

  @Option(
      names = "--objectives",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = CriterionNames.class,
      description =
          "One to four of ${COMPLETION-CANDIDATES}. By default makespan,idleTime,energy, or tardiness,makespan,energy if a job has a due time. Under a tariff, cost stands for energy.")
  private @Nullable List<String> objectives;

  @Option(
      names = "--deadline",
      paramLabel = "TIME",
      description =
          "Only schedules that end by this date and time, or this number on the shop's clock.")
  private @Nullable String deadline;

  @Option(
      names = "--start-from",
      paramLabel = "RESULT",
      description = "Start from the schedules of this result. May be given more than once.")
  private List<Path> startPaths = new ArrayList<>();

  @Mixin private BudgetOptions budget;

  /**
   * The request that the flags describe. Unusable files are refused here, so that no search is
   * wasted.
   */
  Request request(Path shopPath, Shop shop, EarlierResults earlier) {
    outputs.requireUsable(shopPath, startPaths);
    return new Wishes(objectives, deadline)
        .appliedTo(budget.request(shop))
        .withStarts(
            startPaths.stream().flatMap(path -> starts(path, shop, earlier).stream()).toList());
  }

  /** Runs the solver with a progress line, and writes the result with all warnings so far. */
  Result run(Solver solver, Request request, double defaultSeconds, Console console) {
    return run(solver, request, defaultSeconds, console, null);
  }

  /** The same for a replan, whose result keeps what it started from. */
  Result run(
      Solver solver,
      Request request,
      double defaultSeconds,
      Console console,
      @Nullable Replan replan) {
    TimeShare planned =
        new TimeShare(
            budget.seconds(defaultSeconds),
            console.control().elapsedSeconds(),
            outputs.seconds(request));
    Control control = console.control().limitedTo(planned.search());
    Result found;
    try (ProgressLine line = new ProgressLine(console, request.shop(), request.criteria())) {
      found = Runner.run(solver, request, control.reportingTo(line::show));
    }
    double searched = control.elapsedSeconds();
    TimeShare time = planned.withWriting(outputs.secondsToWrite(found, request.shop()));
    time.overrun(searched).ifPresent(console::warn);
    RunWarnings.of(request.shop(), found, searched >= time.search()).forEach(console::warn);
    Result result = found.withWarnings(console.warnings()).withReplan(replan);
    outputs.write(result, request.shop(), solver.name());
    time.lateOverrun(searched, console.control().elapsedSeconds()).ifPresent(console::note);
    return result;
  }

  List<Path> files() {
    return outputs.files();
  }

  void printFiles(Console console) {
    outputs.print(console);
  }

  private static List<Schedule> starts(Path path, Shop shop, EarlierResults earlier) {
    Result result = ResultFiles.read(path);
    if (result.solutions().isEmpty()) {
      throw new InvalidInputException(path + ": the result holds no schedule to start from");
    }
    Integer fleet = result.vehicles();
    String place =
        fleet != null && fleet > shop.vehicles().size() && !shop.vehicles().isEmpty()
            ? path + ", made with --vehicles " + fleet
            : path.toString();
    return InvalidInputException.at(
        place, () -> Runner.requireFit(shop, earlier.starts(result, path, shop)));
  }
}
