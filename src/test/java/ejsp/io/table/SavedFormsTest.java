package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Layout;
import ejsp.shop.Machine;
import ejsp.shop.Matrix;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV files as people save and type them give the same shop as clean ones. */
class SavedFormsTest {
  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  static Map<String, UnaryOperator<String>> forms() {
    Map<String, UnaryOperator<String>> forms = new LinkedHashMap<>();
    forms.put("clean", text -> text);
    forms.put("mark and CRLF", text -> "\uFEFF" + text.replace("\n", "\r\n"));
    forms.put("CR", text -> text.replace('\n', '\r'));
    forms.put("decimal commas", text -> text.replace(',', ';').replace('.', ','));
    forms.put("semicolons and points", text -> text.replace(',', ';'));
    forms.put("tabs", text -> text.replace(',', '\t'));
    forms.put("declared", text -> "sep=;\n" + text.replace(',', ';'));
    forms.put("title", text -> "Week 12, hall 3; draft\n\n" + text);
    forms.put("empty rows", text -> text.replace("\n", "\n\n,,,\n  \n"));
    forms.put("spaces", text -> text.replace(",", " ,\u00A0").replace("\n", " \n"));
    forms.put("padded with NUL", text -> text.replace("Shaft", "Shaft\0"));
    forms.put("all quoted", text -> text.replaceAll("[^,\n]+", "\"$0\""));
    forms.put("commas at the ends", text -> text.replace("\n", ",\n"));
    forms.put("empty first column", text -> text.replaceAll("(?m)^", ","));
    forms.put("extra column", text -> text.replace("\n", ",checked\n"));
    forms.put("accents apart", text -> text.replace("ä", "a\u0308"));
    forms.put("columns reversed", SavedFormsTest::reversed);
    return forms;
  }

  static Set<String> formNames() {
    return forms().keySet();
  }

  @ParameterizedTest
  @MethodSource("formNames")
  void everyFormGivesTheSameShop(String form) throws IOException {
    assertThat(read(SmallShop.write(folder, UTF_8, forms().get(form)))).isEqualTo(SmallShop.SHOP);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void soDoesEveryEncoding(String charset) throws IOException {
    assertThat(read(SmallShop.write(folder, Charset.forName(charset), text -> text)))
        .isEqualTo(SmallShop.SHOP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          routes → Job,Step,Machine,Time → JOB,operation,machine_id,Time (Minutes) →
          routes → Shaft,2,Saw → SHAFT,2,saw → cell A4: 'SHAFT' is read as the job 'Shaft'
          routes → 2,Saw → 2,Ｓａｗ →
          routes → Shaft,2 → ,2 →
          routes → Job,Step,Machine,Time → Order No,Op #,Resource,Run time in min →
          routes → Time → Minutes →
          routes → Time → Time（min） →
          machines → ,Power, → ,Power kW, →
          routes → 1200 → "1,200.0" →
          routes → 1200 → 1 200 →
          routes → 1200 → 1.2E+03 →
          routes → 1200 → １２００ →
          routes → Plate, → Job,Step,Machine,Time|Plate, →
          routes → ,8| → ,8|Total,,,1250.5| → cell A6: totals are left out
          routes → Time| → Time,Customer| → columns not read: 'Customer'
          machines → Saw,1.5 → ,1.5 →
          machines → 13.5,,, → 13.5,1.125,3, →
          machines → Hall| → Hall|Total,,19.5,,,| → totals are left out
          machines → Speed → Speed (factor) →
          vehicles → Speed → Speed [m/min] →
          distances → 5,,2 → 5,-,2 →
          distances → ,In,Saw → From/to,IN,saw →
          setups → (start) → Start →
          shop → Name, → Author,Kim|Name, → 'Author' is no setting
          """)
  void soDoOtherWaysOfTyping(String table, String old, String text, String note)
      throws IOException {
    assertThat(read(SmallShop.write(folder, table, old, text))).isEqualTo(SmallShop.SHOP);
    assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(line -> line.contains(note));
  }

  @Test
  void otherFilesDoNotGetInTheWay() throws IOException {
    SmallShop.write(folder, UTF_8, text -> text);
    Files.move(folder.resolve("routes.csv"), folder.resolve("ROUTES.txt"));
    for (String name : List.of("~$jobs.csv", "._jobs.csv", "readme.txt", "shop.xlsx", "work.csv")) {
      Files.writeString(folder.resolve(name), "?");
    }
    assertThat(read(folder)).isEqualTo(SmallShop.SHOP);
    assertThat(notes).containsExactly(folder + ": not read: work.csv");
  }

  @Test
  void routesAloneMakeAShop() throws IOException {
    Path file = Files.writeString(folder.resolve("a.csv"), "Job,Machine,Time\nA,M,3\nA,N,4\n");
    Job job = new Job("A", 0, List.of(Operation.on("M", 3), Operation.on("N", 4)));
    List<Machine> machines = List.of(Machine.plain("M"), Machine.plain("N"));
    assertThat(read(file)).isEqualTo(new Shop("a", List.of(job), machines, List.of(), null));
    assertThat(read(folder).jobs()).containsExactly(job);
  }

  @Test
  void numbersMayNameLocations() throws IOException {
    Files.writeString(folder.resolve("routes.csv"), "Job,Machine,Time\n1,2,3\n");
    Files.writeString(folder.resolve("distances.csv"), "Metres\n,2,1\n1,2,0\n2,0,1\n");
    Files.writeString(folder.resolve("shop.csv"), "Setting,Value\nSource,1\n");
    Matrix distances = Matrix.of(new double[] {0, 2}, new double[] {1, 0});
    assertThat(read(folder).layout())
        .isEqualTo(new Layout(List.of("1", "2"), distances, "1", null));
  }

  private Shop read(Path path) {
    return ShopFiles.read(path, null, notes::add);
  }

  private static String reversed(String text) {
    return text.lines()
        .map(
            line -> {
              List<String> fields = Arrays.asList(line.split(",", -1));
              Collections.reverse(fields);
              return String.join(",", fields);
            })
        .collect(Collectors.joining("\n"));
  }
}
