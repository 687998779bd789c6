package ejsp.runs;

import ejsp.command.FailureWords;
import java.io.PrintWriter;
import java.util.List;
import java.util.function.Consumer;

/** Where a server tells the person who started it what has gone wrong. */
public record Journal(Consumer<String> notes, PrintWriter traces) {
  /** The causes in words for a user. A fault of ours has none, so its trace is printed here. */
  public List<String> explain(Throwable failure) {
    List<String> causes = FailureWords.of(failure);
    if (!causes.isEmpty()) {
      return causes;
    }
    notes.accept(FailureWords.OUR_FAULT);
    failure.printStackTrace(traces);
    traces.flush();
    return List.of("this is a fault in ejsp; please report it with what the server has printed");
  }
}
