package ejsp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.shop.Job;
import ejsp.shop.Shop;
import ejsp.solver.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as editors and other systems save them. */
class EncodingsTest {
  @TempDir Path folder;

  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(names = {"JSON", "HE", "JSPLIB", "FJS", "DAT"})
  void shopReadsTheSameHoweverItIsSaved(ShopFormat format) throws IOException {
    Shop plain = read(format, FormatSamples.shop(format).getBytes(UTF_8));
    for (byte[] variant : variants(FormatSamples.shop(format))) {
      assertThat(read(format, variant)).isEqualTo(plain);
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void resultReadsTheSameHoweverItIsSaved() throws IOException {
    Path file = folder.resolve("result.json");
    Result plain = ResultFiles.read(Files.writeString(file, FormatSamples.result()));
    for (byte[] variant : variants(FormatSamples.result())) {
      assertThat(ResultFiles.read(Files.write(file, variant))).isEqualTo(plain);
    }
  }

  @Test
  void namesInAnyScriptSurviveWriting() throws IOException {
    ShopFiles.write(
        read(ShopFormat.JSON, FormatSamples.SHOP.getBytes(UTF_8)), folder.resolve("b.json"));
    Shop shop = ShopFiles.read(folder.resolve("b.json"));
    assertThat(shop.name()).isEqualTo("车间 Işık");
    assertThat(shop.jobs()).map(Job::id).containsExactly("𠮷1", "J2");
  }

  /** Java writes ? for a letter that the code page lacks. Other programs choose otherwise. */
  @ParameterizedTest
  @CsvSource({
    "GBK, φ, ϵ, taking it as ϵ",
    "GBK, φ, ε, read as GB18030",
    "GB18030, φ, ϵ, read as GB18030",
    "windows-1252, φ, ϵ, line 9: a list has lost its name; taking it as φ",
    "windows-1252, f, ϵ, line 10: a list has lost its name; taking it as ϵ",
    "UTF-8, '', '', taking it as φ",
    "UTF-8, \uFFFD\uFFFD, ?, taking it as φ"
  })
  void heFolderSurvivesACodePage(String charset, String phi, String epsilon, String note)
      throws IOException {
    Shop plain = read(ShopFormat.HE, FormatSamples.HE.getBytes(UTF_8));
    String text = FormatSamples.HE.replace("φ", phi).replace("ϵ", epsilon);
    assertThat(read(ShopFormat.HE, text.getBytes(Charset.forName(charset)))).isEqualTo(plain);
    assertThat(notes).anyMatch(line -> line.contains(note));
  }

  @Test
  void oneListForTwoLostNamesIsNotGuessedAt() throws IOException {
    String text = FormatSamples.HE.replace("φ=[8 6.5]", "").replace("ϵ", "?");
    assertThatThrownBy(() -> read(ShopFormat.HE, text.getBytes(UTF_8)))
        .hasMessageContaining("line 10: a list has lost its name")
        .hasMessageContaining("write phi= for the machines and epsilon= for the vehicles");
    String mended = FormatSamples.HE.replace("φ", "phi").replace("ϵ", "epsilon");
    assertThat(read(ShopFormat.HE, mended.getBytes(UTF_8)).vehicles()).hasSize(2);
  }

  @Test
  void jsonInACodePageIsNotGuessedAt() throws IOException {
    byte[] bytes = "{\n\"name\": \"Säge\"}".getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(ShopFormat.JSON, bytes))
        .hasMessageEndingWith(
            "line 2 has the byte 0xE4, which is not UTF-8 text; save the file as UTF-8");
    Path file = Files.write(folder.resolve("result.json"), bytes);
    assertThatThrownBy(() -> ResultFiles.read(file)).hasMessageEndingWith("save the file as UTF-8");
  }

  private Shop read(ShopFormat format, byte[] bytes) throws IOException {
    return ShopFiles.read(FormatSamples.save(folder, format, bytes), format, notes::add);
  }

  private static List<byte[]> variants(String text) {
    String untidy = "\n \n" + text.replaceAll("(?<=[\\d,]) ", "\t").replace("\n", " \t\n\n");
    List<byte[]> variants = new ArrayList<>();
    for (String form :
        List.of(text.strip(), untidy, text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
      for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
        variants.add(form.getBytes(Charset.forName(charset)));
        variants.add(("\uFEFF" + form).getBytes(Charset.forName(charset)));
      }
    }
    variants.add(("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")));
    return variants;
  }
}
