package ejsp.runs;

import ejsp.command.RunningSchedule;
import ejsp.io.ResultFiles;
import ejsp.shop.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/** All runs, and which schedule is running. Reading takes no lock and never waits for the disk. */
public final class RunBook {
  /** A schedule that the plant works to: its number, or "repaired". */
  private record Mark(int run, String solution) {}

  /** The content of {@code desk.json}. With the last number, a deleted run's is not given again. */
  private record Desk(int lastRun, @Nullable Mark running) {}

  private final DataFolder data;
  private final Journal journal;
  private final NavigableMap<Integer, RunEntry> entries = new ConcurrentSkipListMap<>();
  private volatile Desk desk;

  RunBook(DataFolder data, Journal journal) {
    this.data = data;
    this.journal = journal;
    Path file = data.deskFile();
    Desk stored = Files.exists(file) ? readDesk(file) : new Desk(0, null);
    desk = new Desk(data.numbers().stream().reduce(stored.lastRun, Math::max), stored.running);
  }

  /** Oldest first. */
  public List<RunEntry> all() {
    return List.copyOf(entries.values());
  }

  public Optional<RunEntry> find(int id) {
    return Optional.ofNullable(entries.get(id));
  }

  public RunEntry get(int id) {
    return find(id).orElseThrow(() -> unknown(Integer.toString(id)));
  }

  /** Only a number gets past here, so that no request can name a folder. */
  public RunEntry named(String id) {
    if (!DataFolder.isRunNumber(id)) {
      throw unknown("'" + id + "'");
    }
    return get(Integer.parseInt(id));
  }

  private static RefusedException unknown(String id) {
    return new RefusedException(RefusedException.Ground.UNKNOWN_RUN, "there is no run " + id);
  }

  /** The schedule of this run that is marked as running, if one is. */
  public Optional<String> runningIn(int id) {
    return Optional.ofNullable(desk.running).filter(mark -> mark.run == id).map(Mark::solution);
  }

  /** Takes the mark from any other schedule. */
  public synchronized void mark(int id, String solution) {
    get(id).requireFinalFront();
    RunningSchedule running = new RunningSchedule(solution);
    InvalidInputException.at(
        "run " + id,
        () -> running.in(ResultFiles.read(data.run(id).resultFile(), running::isAt), any -> {}));
    store(new Desk(desk.lastRun, new Mark(id, running.name())));
  }

  public synchronized void unmark(int id) {
    if (runningIn(get(id).id()).isPresent()) {
      store(new Desk(desk.lastRun, null));
    }
  }

  public synchronized void delete(int id) {
    RunState state = get(id).state();
    if (!state.hasEnded()) {
      throw RefusedException.conflict("run %s is %s; stop it first".formatted(id, state));
    }
    if (runningIn(id).isPresent()) {
      throw RefusedException.conflict(
          "run %s holds the running schedule; first mark another, or take the mark off"
              .formatted(id));
    }
    // It is renamed first, so that no half of a run is ever left among the others.
    Path doomed = data.drafts().resolve("deleted-" + id);
    DataFolder.writing(() -> Files.move(data.run(id).path(), doomed));
    entries.remove(id);
    FileUtils.deleteQuietly(doomed.toFile());
  }

  /** Gives a draft the next number, and moves it among the runs in one step. */
  synchronized RunEntry add(RunEntry draft, RunFolder folder) {
    RunEntry entry = draft.numbered(desk.lastRun + 1);
    store(new Desk(entry.id(), desk.running));
    DataFolder.writing(
        () -> {
          StoredJson.write(entry, folder.entryFile());
          Files.move(folder.path(), data.run(entry.id()).path(), StandardCopyOption.ATOMIC_MOVE);
        });
    show(entry);
    return entry;
  }

  /** Shows a change that need not outlast the server. */
  void show(RunEntry entry) {
    entries.put(entry.id(), entry);
  }

  /** Writes a change and shows it. A full disk must not keep a run from starting or stopping. */
  void save(RunEntry entry) {
    try {
      StoredJson.write(entry, data.run(entry.id()).entryFile());
    } catch (InvalidInputException e) {
      e.faults().forEach(journal.notes());
    }
    show(entry);
  }

  private static Desk readDesk(Path file) {
    try {
      return StoredJson.read(file, Desk.class);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.getMessage() + "; to start without it, delete it, and mark the running schedule again",
          e);
    }
  }

  private void store(Desk next) {
    DataFolder.writing(() -> StoredJson.write(next, data.deskFile()));
    desk = next;
  }
}
