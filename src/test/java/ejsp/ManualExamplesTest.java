package ejsp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs the Java programs that the README and the manual show. */
class ManualExamplesTest {
  private static final Pattern PROGRAM =
      Pattern.compile("```java\\R(.*?public class (\\w+).*?)```", Pattern.DOTALL);

  static Stream<Arguments> programs() throws IOException {
    String manual =
        Files.readString(Path.of("README.md")) + Files.readString(Path.of("docs/library.md"));
    return PROGRAM
        .matcher(manual)
        .results()
        .map(found -> Arguments.of(found.group(2), Named.of("its source", found.group(1))));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void compilesAndPrintsWhatItSays(String name, String source, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    Files.createDirectory(folder.resolve("instances"));
    Files.copy(Path.of("instances/example.json"), folder.resolve("instances/example.json"));

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                file.toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), UTF_8);

    assertThat(java.waitFor()).as(output).isZero();
    assertThat(output).isNotBlank();
    Pattern.compile("// Prints (.*)")
        .matcher(source)
        .results()
        .forEach(promise -> assertThat(output).contains(promise.group(1)));
  }
}
