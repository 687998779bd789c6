package ejsp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** German has a decimal comma, Turkish its own capital of i, and Arabic its own digits. */
class LocalesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
  void commandsPrintAndWriteTheSame(String tag) throws IOException {
    assertThat(outputsIn(Locale.forLanguageTag(tag))).isEqualTo(outputsIn(Locale.US));
  }

  private List<String> outputsIn(Locale locale) throws IOException {
    Locale usual = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      return outputs();
    } finally {
      Locale.setDefault(usual);
    }
  }

  private List<String> outputs() throws IOException {
    Files.writeString(folder.resolve("SHOP.TXT"), "2 2\n0 1234.5 1 4\n1 5 0 6\n");
    List<String> outputs = new ArrayList<>();
    for (String command :
        List.of(
            "convert @SHOP.TXT --format jsplib --out @shop.json",
            "solve @shop.json --algorithm HYBRID --objectives idleTime,makespan --evaluations 2000 --out @result.json",
            "check @shop.json @result.json",
            "report @shop.json @result.json --pick least-idle --out @work.csv",
            "report @shop.json @result.json --out @gantt.svg",
            "exact @shop.json --solver milp --time-limit 1.5m --export @model.lp")) {
      Cli cli = Cli.run(List.of(command.split(" ", -1)).stream().map(this::inFolder).toArray());
      assertThat(cli.status()).as(cli.err()).isZero();
      // These two also print how long they took.
      outputs.add(command.matches("(solve|exact) .*") ? lastLines(cli.out()) : cli.out());
    }
    for (String file : List.of("shop.json", "work.csv", "gantt.svg", "model.lp")) {
      outputs.add(Files.readString(folder.resolve(file)));
    }
    return outputs;
  }

  private Object inFolder(String word) {
    return word.startsWith("@") ? folder.resolve(word.substring(1)) : word;
  }

  private static String lastLines(String out) {
    return out.substring(out.indexOf("idle time"));
  }
}
