package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.shop.InvalidInputException;
import ejsp.solver.Control;
import ejsp.solver.Version;
import java.io.OutputStream;
import java.io.PrintWriter;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ejsp} command. */
@Command(
    name = "ejsp",
    description = "Schedules a job shop together with its vehicles.",
    mixinStandardHelpOptions = true,
    sortOptions = false,
    scope = ScopeType.INHERIT,
    versionProvider = Main.VersionLine.class)
public final class Main {
  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ejsp " + Version.CURRENT};
    }
  }

  private Main() {}

  public static void main(String[] args) {
    // Java 17 cannot tell whether standard error alone is a terminal, so the launcher says.
    boolean interactive = Boolean.getBoolean("ejsp.terminal");
    Console console =
        new Console(writer(System.out), writer(System.err), interactive, Control.unlimited());
    try {
      Interrupts.cancelOnSignal(console.control());
    } catch (ReflectiveOperationException e) {
      console.note("this JVM does not pass signals on, so Ctrl-C will not write a result");
    }
    System.exit(run(console, args));
  }

  static int run(Console console, String... args) {
    int status =
        new CommandLine(new Main())
            .addSubcommand(new SolveCommand(console))
            .addSubcommand(new ExactCommand(console))
            .addSubcommand(new ValidateCommand(console))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new ReportCommand(console))
            .addSubcommand(new GenerateCommand(console))
            .addSubcommand(new ConvertCommand(console))
            .addSubcommand(StudyCommand.create(console))
            .setOut(console.out())
            .setErr(console.err())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> wrongUsage(console, e))
            .setExecutionStrategy(parsed -> execute(console, parsed))
            .setExecutionExceptionHandler((e, command, parsed) -> failure(console, e))
            .execute(args);
    console.out().flush();
    console.err().flush();
    return status == Exit.DONE && console.control().isCancelled() ? Exit.INTERRUPTED : status;
  }

  private static int execute(Console console, CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      console.note("out of memory; allow more, for example with EJSP_JAVA_OPTS=-Xmx8g");
      return Exit.FAILED;
    }
  }

  private static int wrongUsage(Console console, ParameterException e) {
    console.note(String.valueOf(e.getMessage()));
    UnmatchedArgumentException.printSuggestions(e, console.err());
    console
        .err()
        .println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  private static int failure(Console console, Exception e) {
    if (e instanceof InvalidInputException) {
      console.note(String.valueOf(e.getMessage()));
      return Exit.BAD_INPUT;
    }
    console.note("this is a fault in ejsp; please report it with the input and the lines below");
    e.printStackTrace(console.err());
    return Exit.FAILED;
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }
}
