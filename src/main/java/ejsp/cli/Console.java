package ejsp.cli;

import ejsp.solver.Control;
import java.io.PrintWriter;

/**
 * A command's surroundings.
 *
 * @param out for tables
 * @param err for progress, notes and errors
 * @param interactive whether a person watches {@code err}
 * @param control started with the command, and cancelled by Ctrl-C
 */
record Console(PrintWriter out, PrintWriter err, boolean interactive, Control control) {
  void note(String line) {
    err.println("ejsp: " + printable(line));
    err.flush();
  }

  /** Keeps control characters in users' names from steering the terminal. */
  static String printable(String text) {
    return text.replaceAll("\\p{Cc}", "?");
  }
}
