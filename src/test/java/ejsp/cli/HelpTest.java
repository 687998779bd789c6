package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import ejsp.solver.Control;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
  static Stream<String> commands() {
    return names(commandLine());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleThatParses(String command) {
    Cli help = Cli.run((Object[]) arguments(command + " --help"));
    assertThat(help.status()).isZero();
    assertThat(help.out()).contains("Example");
    List<String> examples =
        help.out()
            .substring(help.out().lastIndexOf("Example"))
            .replaceAll("\\\\\\R", "")
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("ejsp "))
            .toList();
    assertThat(examples).anyMatch(example -> example.startsWith(command + " "));
    for (String example : examples) {
      String[] arguments = arguments(example.replaceFirst(" >.*", ""));
      assertThat(commandLine().parseArgs(arguments).hasSubcommand()).isTrue();
      assertThat(arguments)
          .filteredOn(argument -> argument.startsWith("instances/"))
          .allMatch(path -> Files.exists(Path.of(path)));
    }
  }

  @Test
  void missingCommandListsTheCommands() {
    assertThat(Cli.run().err()).contains("Commands:", "solve", "Example");
    assertThat(Cli.run("study").err()).contains("compare", "tune", "fleet");
    assertThat(Cli.run().status()).isEqualTo(2);
  }

  @Test
  void wrongArgumentIsExplainedWithoutJavaTypes() {
    assertThat(Cli.run("solve", "a", "--evaluations", "1e6").err())
        .contains("'--evaluations': '1e6' is not a whole number");
    assertThat(Cli.run("solve", "a", "--vehicles", 1L << 32).err()).contains("too far from 0");
    assertThat(Cli.run("solve", "").err()).contains("the path is empty");
  }

  @Test
  void versionIsThatOfTheBuild() throws Exception {
    String version = Cli.run("--version").out().strip().replace("ejsp ", "");
    assertThat(Files.readString(Path.of("pom.xml")))
        .containsIgnoringWhitespaces("<artifactId>ejsp</artifactId><version>" + version + "<");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void bashCompletesCommandsAndFlags(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("completion.sh"), Cli.run("completion").out());
    String typing =
        """
        source "$0"
        tab() {
          COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
          _complete_ejsp
          echo "${COMPREPLY[@]}"
        }
        tab ejsp sol
        tab ejsp study fleet --tol
        """;
    Cli bash = Jvm.finish(new ProcessBuilder("bash", "-c", typing, script.toString()).start());
    assertThat(bash.out().lines()).containsExactly("solve", "--tolerance");
  }

  private static String[] arguments(String line) {
    return Stream.of(line.split(" +", -1)).skip(1).toArray(String[]::new);
  }

  private static Stream<String> names(CommandLine command) {
    return Stream.concat(
        Stream.of(command.getCommandSpec().qualifiedName()),
        command.getSubcommands().values().stream().flatMap(HelpTest::names));
  }

  private static CommandLine commandLine() {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Main.commandLine(new Console(nowhere, nowhere, false, Control.unlimited()));
  }
}
