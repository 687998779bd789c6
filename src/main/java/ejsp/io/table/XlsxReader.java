package ejsp.io.table;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds and reads the tables in a workbook.
 *
 * <p>fastexcel's reader is not used for this. It shows a formula's error as text, pads each row out
 * to its last cell, and sets no limit on what it unpacks.
 */
final class XlsxReader {
  private static final int MOST_SHEETS = 1_000;

  private record Tab(String name, String link, boolean isHidden) {}

  private final XlsxPackage parts;
  private final TableQuota quota;
  private final List<Tab> tabs = new ArrayList<>();
  private boolean countsFrom1904;

  XlsxReader(XlsxPackage parts, TableQuota quota) {
    this.parts = parts;
    this.quota = quota;
  }

  Sheets tables(Additions additions, Consumer<String> notes) {
    String main = mainPart();
    SheetReader.Formulas formulas = parts.read(main, quota, this::readTabs);
    List<XlsxPackage.PartLink> links = parts.links(main, quota);
    SheetReader.Shared shared =
        new SheetReader.Shared(
            part(links, "sharedStrings")
                .filter(parts::has)
                .map(part -> parts.read(part, quota, XlsxReader::strings))
                .orElse(List.of()),
            part(links, "styles")
                .map(part -> parts.read(part, quota, Styles::read))
                .orElse(Styles.NONE),
            formulas);
    return Contents.read(
        tabs.stream().map(tab -> source(tab, links, shared)).toList(), quota, additions, notes);
  }

  private String mainPart() {
    Optional<String> main =
        parts.has("_rels/.rels")
            ? part(parts.links("", quota), "officeDocument")
            : Optional.empty();
    return main.filter(part -> part.endsWith(".xml") && !part.matches("(word|ppt)/.*"))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "this is no .xlsx workbook, but perhaps an .ods, .xlsb or .zip file;"
                        + " open it and save it as .xlsx"));
  }

  /**
   * Collects the sheets, and returns whether the workbook says that its formulas are calculated.
   */
  private SheetReader.Formulas readTabs(Xml xml) throws XMLStreamException {
    SheetReader.Formulas formulas = SheetReader.Formulas.CALCULATED;
    while (xml.next()) {
      if (xml.is("sheet")) {
        boolean isHidden = xml.attribute("state").toLowerCase(Locale.ROOT).endsWith("hidden");
        String name = StringUtils.abbreviate(xml.attribute("name"), 100);
        tabs.add(new Tab(name, xml.attribute("id"), isHidden));
        Limits.require("sheets", tabs.size(), MOST_SHEETS);
      }
      countsFrom1904 |= xml.is("workbookPr") && xml.isSet("date1904");
      formulas = xml.is("calcPr") ? formulas(xml) : formulas;
    }
    return formulas;
  }

  private static SheetReader.Formulas formulas(Xml settings) {
    if (settings.isSet("fullCalcOnLoad")) {
      return SheetReader.Formulas.LEFT_TO_THE_NEXT_PROGRAM;
    }
    boolean isUnfinished =
        !settings.attribute("calcCompleted").isEmpty() && !settings.isSet("calcCompleted");
    return isUnfinished || settings.attribute("calcMode").equals("manual")
        ? SheetReader.Formulas.PERHAPS_STALE
        : SheetReader.Formulas.CALCULATED;
  }

  private static List<String> strings(Xml xml) throws XMLStreamException {
    List<String> strings = new ArrayList<>();
    while (xml.next()) {
      if (xml.is("si")) {
        strings.add(xml.richText());
        Limits.require("different texts", strings.size(), TableQuota.CELLS);
      }
    }
    return strings;
  }

  private TableSource source(Tab tab, List<XlsxPackage.PartLink> links, SheetReader.Shared shared) {
    Origin origin = Origin.sheet(tab.name, countsFrom1904);
    return new TableSource(
        tab.name,
        origin,
        (allowed, notes) -> {
          if (tab.isHidden) {
            notes.accept(origin.label() + ": this hidden sheet is read too");
          }
          XlsxPackage.PartLink link =
              links.stream()
                  .filter(each -> each.id().equals(tab.link))
                  .findFirst()
                  .orElseThrow(() -> XlsxPackage.damaged(origin.label() + " is missing", null));
          return parts.read(
              link.part(),
              allowed,
              xml -> new SheetReader(origin, shared, allowed).read(xml, notes));
        });
  }

  private static Optional<String> part(List<XlsxPackage.PartLink> links, String type) {
    return links.stream()
        .filter(link -> link.type().equals(type))
        .map(XlsxPackage.PartLink::part)
        .findFirst();
  }
}
