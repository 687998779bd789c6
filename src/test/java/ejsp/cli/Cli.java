package ejsp.cli;

import ejsp.solver.Control;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** A command run in this JVM, with what it printed. */
record Cli(int status, String out, String err) {
  static Cli run(Object... args) {
    return runWith(Control.unlimited(), false, args);
  }

  static Cli runWith(Control control, boolean interactive, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console = new Console(new PrintWriter(out), new PrintWriter(err), interactive, control);
    int status =
        Main.run(console, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }
}
