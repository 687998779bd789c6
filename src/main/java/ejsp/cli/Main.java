package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.solver.Control;
import ejsp.solver.Version;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code ejsp} command. */
@Command(
    name = "ejsp",
    description = {
      "Plans a job shop together with its vehicles.",
      "%nList your jobs in a workbook, in the columns Job, Step, Machine and Time. Then:",
      "  ejsp solve shop.xlsx --out plan.xlsx --report report.html",
      "The plan is a work list for each machine; the report opens in a browser. For speeds, setups, vehicles and power, start from a copy of instances/gearbox.xlsx.",
      "%nTo do all this in a browser: ejsp serve",
      "%nFor planning: serve, solve, replan, report, convert and check. For research: exact, validate, generate and study.%n"
    },
    footer = {
      "%nExample:",
      "  ejsp solve instances/gearbox.xlsx --out plan.xlsx --report report.html",
      "%nEach command has its own --help."
    },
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
    int status = commandLine(console, args).execute(args);
    // A PrintWriter never throws, so it has to be asked for failures. Asking also flushes it.
    if (console.out().checkError()) {
      console.note("cannot write to standard output: the disk is full, or the pipe is closed");
      status = status == Exit.DONE ? Exit.BAD_INPUT : status;
    }
    console.err().flush();
    return status == Exit.DONE && console.control().isCancelled() ? Exit.INTERRUPTED : status;
  }

  static CommandLine commandLine(Console console, String... args) {
    Failures failures = new Failures(console);
    CommandLine main = new CommandLine(new Main());
    subcommands(console, args).forEach(command -> main.addSubcommand(command.get()));
    return main.registerConverter(Path.class, Arguments::path)
        .registerConverter(int.class, Arguments::integer)
        .registerConverter(Integer.class, Arguments::integer)
        .registerConverter(long.class, Arguments::longInteger)
        .setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> failures.wrongUsage(e))
        .setExecutionStrategy(parsed -> execute(parsed, failures))
        .setExecutionExceptionHandler((e, command, parsed) -> failures.explain(e));
  }

  /** Reading all commands' options takes a tenth of a second, so a run gets those that it needs. */
  private static Collection<Supplier<Object>> subcommands(Console console, String... args) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("serve", () -> new ServeCommand(console));
    all.put("solve", () -> new SolveCommand(console));
    all.put("replan", () -> new ReplanCommand(console));
    all.put("report", () -> new ReportCommand(console));
    all.put("convert", () -> new ConvertCommand(console));
    all.put("check", () -> new CheckCommand(console));
    all.put("exact", () -> new ExactCommand(console));
    all.put("validate", () -> new ValidateCommand(console));
    all.put("generate", () -> new GenerateCommand(console));
    all.put("study", () -> StudyCommand.create(console));
    if (args.length > 0 && all.containsKey(args[0])) {
      return List.of(all.get(args[0]));
    }
    all.put("completion", () -> new CompletionCommand(console));
    return List.of(args).equals(List.of("--version")) ? List.of() : all.values();
  }

  private static int execute(CommandLine.ParseResult parsed, Failures failures) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (OutOfMemoryError e) {
      return failures.explain(e);
    }
  }

  private static PrintWriter writer(OutputStream stream) {
    return new PrintWriter(stream, true, UTF_8);
  }
}
