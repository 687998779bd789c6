package ejsp.cli;

import ejsp.runs.DataFolder;
import ejsp.runs.Journal;
import ejsp.runs.Office;
import ejsp.serve.Site;
import ejsp.serve.Token;
import ejsp.serve.WebServer;
import ejsp.shop.InvalidInputException;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.apache.commons.lang3.ThreadUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "serve",
    description =
        "Plan in the browser, and from other programs. Prints the address to open, and runs until Ctrl-C.",
    footer = {"", "Example:", "  ejsp serve --data plans"})
final class ServeCommand implements Callable<Integer> {
  private static final Duration GLANCE = Duration.ofMillis(100);

  @Option(
      names = "--data",
      paramLabel = "FOLDER",
      description = "Keep the runs here (default: ${DEFAULT-VALUE}).")
  private Path data = Path.of("ejsp-data");

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port, or 0 for any that is free (default: ${DEFAULT-VALUE}).")
  private int port = 8377;

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "Listen here (default: ${DEFAULT-VALUE}, which only this machine can reach).")
  private String host = "127.0.0.1";

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The address that browsers use, such as that of a proxy with TLS.")
  private @Nullable String publicUrl;

  @Option(
      names = "--token-file",
      paramLabel = "FILE",
      description =
          "Keep the token in this file, which is made if it is missing. Without it, each start has a new token.")
  private @Nullable Path tokenFile;

  @Option(
      names = "--queue",
      paramLabel = "N",
      description =
          "How many runs may wait behind the one that is solving (default: ${DEFAULT-VALUE}).")
  private int queue = 16;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the run that is solving (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  private final Console console;

  ServeCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    requireAtLeast("--queue", queue, 0);
    requireAtLeast("--threads", threads, 1);
    Site site = new Site(host, port, publicUrl);
    if (site.isOpenToOthers()) {
      console.note(
          "other machines can connect, and nothing is encrypted; a proxy with TLS is safer");
    }
    try (DataFolder folder = new DataFolder(data, File::getUsableSpace);
        WebServer server = start(site, folder)) {
      console.out().println(server.address());
      console.note("open this address in a browser; the runs are in " + data + "; Ctrl-C stops");
      while (!console.control().isCancelled()) {
        ThreadUtils.sleepQuietly(GLANCE);
      }
    }
    return Exit.DONE;
  }

  private WebServer start(Site site, DataFolder folder) {
    Token token = tokenFile == null ? Token.random() : Token.keptIn(tokenFile);
    Journal journal = new Journal(console::note, console.err());
    return new WebServer(new Office(folder, threads, queue, journal), site, token);
  }

  private static void requireAtLeast(String flag, int value, int least) {
    if (value < least) {
      throw new InvalidInputException("%s is %s; give at least %s".formatted(flag, value, least));
    }
  }
}
