package ejsp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Commands in a JVM of their own, for what depends on its heap, properties or signals. */
final class Jvm {
  private Jvm() {}

  static List<String> command(String options, Object... args) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(("-XX:+UseParallelGC " + options).strip().split(" ", -1)));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    return command;
  }

  static Cli run(String options, Object... args) throws IOException, InterruptedException {
    return finish(new ProcessBuilder(command(options, args)).start());
  }

  /**
   * Waits for a command and collects its output. It must print too little on standard error to fill
   * the pipe.
   */
  static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }
}
