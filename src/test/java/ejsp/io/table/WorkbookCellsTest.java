package ejsp.io.table;

import static ejsp.io.table.RawWorkbook.number;
import static ejsp.io.table.RawWorkbook.routes;
import static ejsp.io.table.RawWorkbook.row;
import static ejsp.io.table.RawWorkbook.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ejsp.io.ShopFiles;
import ejsp.shop.Job;
import ejsp.shop.Operation;
import ejsp.shop.Shop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a workbook can hold that a CSV file cannot. */
class WorkbookCellsTest {
  private static final String SAW = "<c t='s'><v>0</v></c>";

  @TempDir Path folder;
  private final List<String> notes = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<c r='D2'><v>1.5</v></c>",
        "<c><f>3/2</f><v>1.5</v></c>",
        "<c t='str'><f>A1</f><v>1.5</v></c>",
        "<c t='inlineStr'><is><t> 1,5 </t></is></c>",
        "<c s='4'><v>1.5</v></c>",
        "<c s='5'><v>1.5</v></c><c r='XFD2' s='1'/>"
      })
  void readsATimeHoweverItIsStored(String time) throws IOException {
    assertThat(read(withTime(time)).jobs())
        .containsExactly(new Job("A", 0, List.of(Operation.on("Saw", 1.5))));
    assertThat(notes).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          <c s='1'><v>45413</v></c> → formatted as a date or clock time
          <c t='d'><v>2025-05-01</v></c> → formatted as a date or clock time
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c> → the error #DIV/0!
          <c><f>1+1</f></c> → a formula without a stored value
          <c><f>1+1</f><v/></c> → a formula without a stored value
          <c t='str'><f>A9</f><v/></c> → the time is missing
          <c t='b'><v>1</v></c> → not a number
          <c t='inlineStr'><is><t>1,234</t></is></c> → is ambiguous
          """)
  void refusesWhatOnlyLooksLikeATime(String time, String cause) {
    assertThatThrownBy(() -> read(withTime(time)))
        .hasMessageContainingAll("shop.xlsx: sheet ROUTES, cell D2: ", cause);
  }

  @Test
  void aZeroThatWaitsToBeCalculatedIsNoValue() throws IOException {
    Map<String, String> parts = withTime("<c><f>2*3</f><v>0</v></c>");
    assertThat(read(parts).jobs().get(0).operations()).containsExactly(Operation.on("Saw", 0));
    parts.compute(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("</sheets>", "</sheets><calcPr fullCalcOnLoad='1'/>"));
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("without a stored value");
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() throws IOException {
    String rows =
        row("<c s='3'><v>7</v></c>", number(1), SAW, number(4))
            + row(text("covered"), "<c/>", text("Mill"), number(5));
    Shop shop = read(routes(rows, "<mergeCell ref='A2:A3'/><mergeCell ref='B2:B3'/>"));
    assertThat(shop.jobs())
        .containsExactly(
            new Job("007", 0, List.of(new Operation(Map.of("Saw", 4.0, "Mill", 5.0)))));
    assertThatThrownBy(() -> read(routes(rows, "<mergeCell ref='C2:D2'/>")))
        .hasMessageContaining("cell D2: the time is merged");
  }

  @Test
  void hiddenRowsCountAndAreMentioned() throws IOException {
    String hidden = row(text("A"), number(1), SAW, number(4)).replace("<row", "<row hidden='1'");
    assertThat(read(routes(hidden, "")).jobs()).hasSize(1);
    assertThat(notes).singleElement().asString().contains("cell A2: hidden rows are read too");
  }

  @ParameterizedTest
  @CsvSource({
    "old.xls, d0cf11e0a1b11ae1, an old .xls workbook",
    "locked.xlsx, d0cf11e0a1b11ae1, has a password",
    "~$shop.xlsx, 0341, give shop.xlsx itself",
    "renamed.xlsx, 4a6f622c, no .xlsx workbook",
    "cut.xlsx, 504b03041400, damaged or cut off",
    "empty.xlsx, '', the file is empty"
  })
  void saysWhatAnotherFileIs(String name, String bytes, String cause) throws IOException {
    Path file = Files.write(folder.resolve(name), HexFormat.of().parseHex(bytes));
    assertThatThrownBy(() -> ShopFiles.read(file)).hasMessageContainingAll(name, cause);
  }

  @Test
  void goesByContentAndNotByName() throws IOException {
    Path ods = RawWorkbook.write(folder.resolve("a.ods"), Map.of("content.xml", "<a/>"));
    assertThatThrownBy(() -> ShopFiles.read(ods)).hasMessageContaining("save it as .xlsx");
    Path bare = RawWorkbook.write(folder.resolve("download"), withTime(number(2)));
    assertThat(ShopFiles.read(bare).name()).isEqualTo("download");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      textBlock =
          """
          xl/workbook.xml → </sheets> → </sheets><calcPr calcCompleted='0'/> → D2: the workbook says that its formulas may not be calculated
          xl/workbook.xml → </sheets> → </sheets><calcPr calcCompleted='false'/> → may not be calculated
          xl/workbook.xml → </sheets> → </sheets><calcPr calcMode='manual'/> → may not be calculated
          xl/workbook.xml → </sheets> → </sheets><calcPr fullCalcOnLoad='1'/> → may not be calculated
          xl/workbook.xml → </sheets> → </sheets><calcPr calcId='1' calcCompleted='1'/> →
          xl/sheet.xml → <sheetData> → <cols><col min='3' max='4' hidden='1'/></cols><sheetData> → C1: hidden columns
          xl/sheet.xml → <sheetData> → <cols><col min='4' max='4' width='0'/></cols><sheetData> → D1: hidden columns
          xl/sheet.xml → <sheetData> → <cols><col min='5' max='16384' hidden='1'/></cols><sheetData> →
          xl/styles.xml → <cellXfs><xf/> → <fonts><font/><font><strike/></font></fonts><cellXfs><xf fontId='1'/> → struck through
          xl/styles.xml → <cellXfs><xf/> → <fonts><font><strike val='0'/></font></fonts><cellXfs><xf/> →
          xl/_rels/workbook.xml.rels → 'sheet.xml' → './sheet.xml' →
          xl/_rels/workbook.xml.rels → 'sheet.xml' → '../xl/a/../sh%65et.xml' →
          _rels/.rels → /xl/ → ./xl/ →
          """)
  void readsOnAndTellsWhatIsInDoubt(String part, String old, String text, String note)
      throws IOException {
    Map<String, String> parts = withTime("<c><f>2*3</f><v>6</v></c>");
    assertThat(parts.get(part)).contains(old);
    parts.compute(part, (name, xml) -> xml.replace(old, text));
    assertThat(read(parts).jobs().get(0).operations()).containsExactly(Operation.on("Saw", 6));
    assertThat(notes).hasSize(note == null ? 0 : 1).allMatch(line -> line.contains(note));
  }

  @Test
  void aStyleThatIsStoredTwiceCountsOnce() throws IOException {
    String twice =
        "<mc:AlternateContent xmlns:mc='mc'><mc:Choice><xf><x/></xf></mc:Choice>"
            + "<mc:Fallback><xf/></mc:Fallback></mc:AlternateContent>";
    Map<String, String> parts =
        routes(row("<c s='3'><v>7</v></c>", number(1), SAW, "<c s='4'><v>2</v></c>"), "");
    parts.compute("xl/styles.xml", (name, xml) -> xml.replace("<xf/>", twice));
    assertThat(read(parts).jobs())
        .containsExactly(new Job("007", 0, List.of(Operation.on("Saw", 2))));
    parts.compute(RawWorkbook.SHEET, (name, xml) -> xml.replace("s='4'", "s='1'"));
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("formatted as a date");
  }

  /** These properties give any JDK the limits that JDK 24 and later have by default. */
  @Test
  void manyAmpersandsAreNoDamage() throws IOException {
    Map<String, String> parts = withTime(number(2));
    String texts = ("<si><t>" + "&amp;".repeat(1_000) + "</t></si>").repeat(110);
    parts.compute(RawWorkbook.STRINGS, (name, xml) -> xml.replace("</sst>", texts + "</sst>"));
    List<String> limits =
        List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      assertThat(read(parts).jobs()).hasSize(1);
    } finally {
      limits.forEach(System::clearProperty);
    }
  }

  @Test
  void entitiesAreNotExpanded() {
    Map<String, String> parts = withTime(number(2));
    parts.put(RawWorkbook.STRINGS, "<!DOCTYPE s [<!ENTITY e 'Saw'>]><s><si><t>&e;</t></si></s>");
    assertThatThrownBy(() -> read(parts)).hasMessageContaining("damaged");
  }

  private static Map<String, String> withTime(String time) {
    return routes(row(text("A"), number(1), SAW, time), "");
  }

  private Shop read(Map<String, String> parts) throws IOException {
    return ShopFiles.read(RawWorkbook.write(folder.resolve("shop.xlsx"), parts), null, notes::add);
  }
}
