package ejsp.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Workbooks made of XML typed by hand, for what no writer at hand would produce. */
final class RawWorkbook {
  static final String SHEET = "xl/sheet.xml";
  static final String STRINGS = "xl/strings.xml";

  private RawWorkbook() {}

  /**
   * A sheet of routes: a header in row 1, and then the given rows. Styles 1 to 5 are a date,
   * elapsed hours, three digits, a number with the word "days", and a percentage.
   */
  static Map<String, String> routes(String rows, String merges) {
    Map<String, String> parts = new TreeMap<>();
    parts.put("_rels/.rels", links(link("officeDocument", "/xl/workbook.xml")));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        links(
            link("worksheet", "sheet.xml")
                + link("sharedStrings", "strings.xml")
                + link("styles", "styles.xml")));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets><sheet name='ROUTES' r:id='worksheet'/></sheets></workbook>");
    parts.put(
        STRINGS, "\uFEFF<sst><si><r><t>Sa</t></r><r><t>w</t></r><rPh><t>aid</t></rPh></si></sst>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='[h]'/>
        <numFmt numFmtId='165' formatCode='000'/>
        <numFmt numFmtId='166' formatCode='[Red]0.0 "days"'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>
        <cellXfs><xf/><xf numFmtId='16'/><xf numFmtId='164'/><xf numFmtId='165'/>
        <xf numFmtId='166'/><xf numFmtId='9'/></cellXfs></styleSheet>""");
    String header = row(text("Job"), text("Step"), text("Machine"), text("Time"));
    parts.put(
        SHEET,
        "<worksheet><sheetData>%s</sheetData><mergeCells>%s</mergeCells></worksheet>"
            .formatted(header + rows, merges));
    return parts;
  }

  static String row(String... cells) {
    return "<row>" + String.join("", cells) + "</row>";
  }

  static String text(String text) {
    return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
  }

  static String number(int value) {
    return "<c><v>" + value + "</v></c>";
  }

  static Path write(Path file, Map<String, String> parts) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      zip.setLevel(1);
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  static Map<String, String> parts(Path file) throws IOException {
    Map<String, String> parts = new TreeMap<>();
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return parts;
  }

  private static String links(String links) {
    return "<Relationships>" + links + "</Relationships>";
  }

  private static String link(String type, String target) {
    return "<Relationship Id='%s' Type='types/%s' Target='%s'/>".formatted(type, type, target);
  }
}
