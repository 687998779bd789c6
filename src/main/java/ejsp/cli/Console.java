package ejsp.cli;

import ejsp.solver.Control;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.commons.lang3.StringUtils;

/**
 * Where a command prints, and how it is stopped.
 *
 * @param out standard output, for tables
 * @param err standard error, for progress, notes and errors
 * @param interactive whether a person watches {@code err}
 * @param control started with the command, and cancelled by Ctrl-C
 * @param causes the causes that {@link #warnOnce} has already named
 * @param warnings all warnings so far, as a result records them
 */
record Console(
    PrintWriter out,
    PrintWriter err,
    boolean interactive,
    Control control,
    Set<String> causes,
    List<String> warnings) {
  Console(PrintWriter out, PrintWriter err, boolean interactive, Control control) {
    this(
        out,
        err,
        interactive,
        control,
        ConcurrentHashMap.newKeySet(),
        new CopyOnWriteArrayList<>());
  }

  /**
   * Warns unless the same cause was named before, since several stages may meet it. The cause is
   * the text before the first semicolon.
   */
  void warnOnce(String line) {
    if (causes.add(StringUtils.substringBefore(line, ';'))) {
      warn(line);
    }
  }

  /** Prints a note, and keeps it for the result and its report. */
  void warn(String line) {
    warnings.add(line);
    note(line);
  }

  /**
   * Warns of something in a file. The result gets the warning without the path, since it is sent to
   * people with other folders.
   */
  void warnOf(Path file, String line) {
    warnings.add(line);
    note(file + ": " + line);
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
