package ejsp.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import ejsp.testing.ApiClient;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;

/** An {@code ejsp serve} in a process of its own, with an empty data folder. For Linux. */
final class FreshServer implements AutoCloseable {
  private final Path data = Files.createTempDirectory("served");
  private final Process process;
  final ApiClient api;

  FreshServer(String launcher) throws IOException {
    process =
        new ProcessBuilder(launcher, "serve", "--port", "0", "--data", data.toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    api = new ApiClient(process.inputReader(UTF_8).readLine(), reply -> {});
  }

  /** What is left after a full collection, which asking for the histogram brings about. */
  double liveMebibytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    List<String> lines =
        new ProcessBuilder(jcmd, Long.toString(process.pid()), "GC.class_histogram")
            .start()
            .inputReader(UTF_8)
            .lines()
            .toList();
    String total = lines.get(lines.size() - 1).strip();
    return Double.parseDouble(StringUtils.substringAfterLast(total, ' ')) / (1 << 20);
  }

  /** The entries of "task" are the threads, and those of "fd" the open files. */
  long count(String folder) throws IOException {
    try (Stream<Path> entries =
        Files.list(Path.of("/proc", Long.toString(process.pid()), folder))) {
      return entries.count();
    }
  }

  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().join();
    FileUtils.deleteDirectory(data.toFile());
  }
}
