package ejsp.runs;

import ejsp.command.RunWarnings;
import ejsp.io.ResultFiles;
import ejsp.schedule.Objectives;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.solver.Control;
import ejsp.solver.NoScheduleException;
import ejsp.solver.Progress;
import ejsp.solver.Result;
import ejsp.solver.Runner;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.apache.commons.lang3.ThreadUtils;

/** One run while it is solving. It saves its front on the way, so that a crash loses little. */
final class Execution {
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final Office office;
  private final RunFolder folder;
  private final Control control = Control.unlimited();
  private final SavingPace pace = new SavingPace();
  private final List<String> warnings;
  private List<Objectives> savedPoints = List.of();
  private volatile RunEntry entry;
  private volatile String activity = "starting";
  private volatile long evaluations;
  private volatile boolean isStopped;
  private volatile boolean isServerStopping;

  Execution(RunEntry entry, Office office) {
    this.entry = entry;
    this.office = office;
    warnings = new CopyOnWriteArrayList<>(entry.warnings());
    folder = office.data().run(entry.id());
  }

  int id() {
    return entry.id();
  }

  Pulse pulse() {
    return new Pulse(activity, control.elapsedSeconds(), evaluations);
  }

  void stop() {
    isStopped = true;
    control.cancel();
  }

  void interrupt() {
    isServerStopping = true;
    control.cancel();
  }

  /** Whatever happens, the run ends, and the server goes on. */
  void run() {
    RunEntry last;
    try {
      RunState state = solve(Commission.of(folder, entry.order(), office.threads()));
      last = entry.in(state);
    } catch (RuntimeException | Error e) {
      // A search that was cut short says nothing of whether there is a schedule.
      boolean wasTooShort = e instanceof NoScheduleException && control.isCancelled();
      last = wasTooShort ? entry.in(cutShort()) : entry.failed(office.journal().explain(e));
    }
    office.book().save(last);
  }

  private RunState solve(Commission commission) {
    Control search = control.limitedTo(entry.order().seconds()).reportingTo(this::note);
    Result found =
        Runner.run(
            commission.solver(),
            commission.request(),
            search,
            best -> saveIfDue(commission, search, best));
    if (found.solutions().isEmpty()) {
      throw new InvalidInputException("no schedule was found; give a longer --time-limit");
    }
    boolean timeRanOut = search.remainingSeconds() == 0;
    // The last front is kept in memory for as long as the disk is full.
    while (!save(commission, found, timeRanOut)) {
      if (isServerStopping) {
        return RunState.INTERRUPTED;
      }
      activity = "waiting for space on the server's disk";
      ThreadUtils.sleepQuietly(RETRY);
    }
    return Objects.requireNonNull(found.run()).interrupted() ? cutShort() : RunState.DONE;
  }

  private RunState cutShort() {
    return isStopped ? RunState.STOPPED : RunState.INTERRUPTED;
  }

  private void note(Progress progress) {
    RunWarnings.in(progress).ifPresentOrElse(warnings::add, () -> activity = progress.activity());
    evaluations = progress.evaluations();
  }

  private void saveIfDue(Commission commission, Control search, Supplier<Result> best) {
    double from = control.elapsedSeconds();
    if (pace.isDue(from, search.secondsToStop())) {
      try {
        Result found = best.get();
        if (!found.points().equals(savedPoints) && save(commission, found, false)) {
          savedPoints = found.points();
        }
      } catch (NoScheduleException e) {
        // None of the plans so far has a schedule that can be stated.
      }
      pace.saved(from, control.elapsedSeconds());
    }
  }

  /** False if it cannot be written. The front before it then stays. */
  private boolean save(Commission commission, Result found, boolean timeRanOut) {
    Shop shop = commission.request().shop();
    Result result =
        found
            .withWarnings(warnings)
            .withWarnings(RunWarnings.of(shop, found, timeRanOut))
            .withReplan(commission.replan());
    try {
      ResultFiles.write(result, folder.resultFile());
    } catch (InvalidInputException e) {
      return false;
    }
    entry = entry.withSaved(shop, result);
    office.reports().remember(entry, shop, result);
    office.book().show(entry);
    return true;
  }
}
