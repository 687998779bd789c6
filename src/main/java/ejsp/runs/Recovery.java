package ejsp.runs;

import ejsp.shop.InvalidInputException;
import ejsp.solver.Result;
import ejsp.solver.RunRecord;
import java.nio.file.Files;

/** Reads a run as an earlier server has left it. */
final class Recovery {
  private Recovery() {}

  /** Enters the run in the book. A damaged folder is left out, and left as it is. */
  static void enter(int id, RunFolder folder, RunBook book, Journal journal) {
    try {
      RunEntry entry = StoredJson.read(folder.entryFile(), RunEntry.class).numbered(id);
      if (entry.state() == RunState.SOLVING) {
        book.save(cutShort(entry, folder));
      } else {
        book.show(entry);
      }
    } catch (InvalidInputException e) {
      journal.notes().accept(e.faults().get(0) + "; run " + id + " is left out");
    }
  }

  /** The entry is not written with each front, so the result says how far the run came. */
  private static RunEntry cutShort(RunEntry entry, RunFolder folder) {
    if (!Files.exists(folder.resultFile())) {
      return entry.in(RunState.INTERRUPTED);
    }
    Result result = folder.result();
    RunRecord run = result.run();
    if (run == null || result.solutions().isEmpty()) {
      throw new InvalidInputException(folder.resultFile() + ": it is not as ejsp wrote it");
    }
    return entry
        .withSaved(folder.shop(), result)
        .in(run.interrupted() ? RunState.INTERRUPTED : RunState.DONE);
  }
}
