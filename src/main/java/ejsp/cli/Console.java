package ejsp.cli;

import ejsp.solver.Control;
import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;

/**
 * A command's surroundings.
 *
 * @param out for tables
 * @param err for progress, notes and errors
 * @param interactive whether a person watches {@code err}
 * @param control started with the command, and cancelled by Ctrl-C
 * @param causes those that {@link #noteOnce} has named
 */
record Console(
    PrintWriter out, PrintWriter err, boolean interactive, Control control, Set<String> causes) {
  Console(PrintWriter out, PrintWriter err, boolean interactive, Control control) {
    this(out, err, interactive, control, ConcurrentHashMap.newKeySet());
  }

  /** For a cause that several stages may meet. It is what stands before the first semicolon. */
  void noteOnce(String line) {
    if (causes.add(StringUtils.substringBefore(line, ';'))) {
      note(line);
    }
  }

  void note(String line) {
    err.println("ejsp: " + printable(line));
    err.flush();
  }

  /** Replaces the terminal's last line. Silent if nobody watches. */
  void rewriteLine(String line) {
    if (interactive) {
      err.print("\r\033[K" + line);
      err.flush();
    }
  }

  /** Keeps control characters in users' names from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
