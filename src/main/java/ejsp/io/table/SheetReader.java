package ejsp.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet of a workbook. */
final class SheetReader {
  /** What a workbook says of the values that it stores for its formulas. */
  enum Formulas {
    CALCULATED,
    PERHAPS_STALE,
    LEFT_TO_THE_NEXT_PROGRAM
  }

  /** The parts of a workbook that all its sheets refer to. */
  record Shared(List<String> strings, Styles styles, Formulas formulas) {}

  private record Position(int row, int column) {}

  private static final Pattern ADDRESS = Pattern.compile("\\$?([A-Z]{1,3})\\$?([1-9]\\d{0,6})");

  private static final Pattern ZERO = Pattern.compile("0+(\\.0*)?");

  private final Origin origin;
  private final Shared shared;
  private final TableQuota quota;
  private final List<SheetCell> cells = new ArrayList<>();
  private @Nullable Sheet unmerged;
  private final BitSet hiddenColumns = new BitSet();

  /** The first cell for each warning. */
  private final Map<String, SheetCell> doubts = new LinkedHashMap<>();

  private boolean isHidden;
  private int row = -1;
  private int column;

  SheetReader(Origin origin, Shared shared, TableQuota quota) {
    this.origin = origin;
    this.shared = shared;
    this.quota = quota;
  }

  Sheet read(Xml xml, Consumer<String> notes) throws XMLStreamException {
    while (xml.next()) {
      if (xml.is("row") && xml.depth() == 3) {
        row = xml.attribute("r").isEmpty() ? row + 1 : Integer.parseInt(xml.attribute("r")) - 1;
        column = -1;
        isHidden = isHidden(xml, "ht");
      } else if (xml.is("col") && isHidden(xml, "width")) {
        hiddenColumns.set(columnIn(xml, "min") - 1, columnIn(xml, "max"));
      } else if (xml.is("c") && xml.depth() == 4) {
        add(xml);
      } else if (xml.is("mergeCell")) {
        String[] corners = xml.attribute("ref").split(":", -1);
        merge(position(corners[0]), position(corners[corners.length - 1]));
      }
    }
    doubts.forEach((doubt, cell) -> notes.accept(cell.place() + ": " + doubt));
    return Sheet.of(origin, cells);
  }

  private static boolean isHidden(Xml xml, String size) {
    return xml.isSet("hidden") || ZERO.matcher(xml.attribute(size)).matches();
  }

  private static int columnIn(Xml xml, String attribute) {
    return Math.max(1, Math.min(TableQuota.COLUMNS, NumberUtils.toInt(xml.attribute(attribute))));
  }

  private void add(Xml xml) throws XMLStreamException {
    int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
    SheetCell cell = cell(xml, style);
    if (!cell.isBlank()) {
      cells.add(quota.admit(cell));
      doubt(isHidden, cell, "hidden rows are read too; delete those you do not want");
      doubt(
          hiddenColumns.get(column),
          cell,
          "hidden columns count like any other; unhide them, and see that they are meant");
      doubt(
          shared.styles.isStruck(style),
          cell,
          "what is struck through is read too; delete what you do not want");
      String word = shared.styles.unit(style);
      if (!word.isEmpty() && Measures.isSpeed(word)) {
        doubts.putIfAbsent(
            "the cell's format shows %s, but only a header such as Speed (%s) states a unit"
                .formatted(word, word),
            cell);
      }
    }
  }

  private void doubt(boolean applies, SheetCell cell, String doubt) {
    if (applies) {
      doubts.putIfAbsent(doubt, cell);
    }
  }

  private SheetCell cell(Xml xml, int style) throws XMLStreamException {
    String address = xml.attribute("r");
    Position at = address.isEmpty() ? new Position(row, column + 1) : position(address);
    row = at.row;
    column = at.column;
    String type = xml.attribute("t");
    String value = null;
    boolean isFormula = false;
    int depth = xml.depth();
    while (xml.nextWithin(depth)) {
      isFormula |= xml.is("f");
      value = xml.is("v") ? xml.text() : xml.is("is") ? xml.richText() : value;
    }
    if (isFormula && isPlaceholder(type, value)) {
      return here(SheetCell.Kind.UNCALCULATED, "=");
    }
    if (isFormula && shared.formulas != Formulas.CALCULATED) {
      doubts.putIfAbsent(
          "the workbook says that its formulas may not be calculated, so their values may be out of"
              + " date; open it, recalculate it with F9, and save it with automatic calculation on",
          text(""));
    }
    return value == null || value.isEmpty() ? text("") : stored(type, value, style);
  }

  /**
   * Whether a formula has no real value. Programs that cannot calculate store nothing for it, or a
   * 0.
   */
  private boolean isPlaceholder(String type, @Nullable String value) {
    boolean isUncalculated = shared.formulas == Formulas.LEFT_TO_THE_NEXT_PROGRAM;
    return value == null
        || (value.isEmpty() && (isUncalculated || !type.equals("str")))
        || (value.equals("0") && isUncalculated);
  }

  private SheetCell stored(String type, String value, int style) {
    return switch (type) {
      case "s" -> text(shared.strings.get(Integer.parseInt(value.strip())));
      case "str" -> text(XlsxText.decode(value));
      case "inlineStr" -> text(value);
      case "b" -> text(value.equals("0") ? "FALSE" : "TRUE");
      case "e" -> here(SheetCell.Kind.ERROR, value);
      case "d" -> new SheetCell(origin, row, column, SheetCell.Kind.DATE, value, "", value, false);
      default ->
          new SheetCell(
              origin,
              row,
              column,
              shared.styles.isDate(style) ? SheetCell.Kind.DATE : SheetCell.Kind.NUMBER,
              shared.styles.text(Double.parseDouble(value), style),
              shared.styles.unit(style),
              Serials.typed(Double.parseDouble(value), shared.styles.shown(style), origin),
              shared.styles.isPercent(style));
    };
  }

  private SheetCell text(String text) {
    return SheetCell.of(origin, row, column, text);
  }

  private SheetCell here(SheetCell.Kind kind, String text) {
    return new SheetCell(origin, row, column, kind, text);
  }

  /**
   * Repeats a merged cell's value in each row that it spans. Further columns are marked as covered,
   * since it is unclear what the value means there.
   */
  private void merge(Position first, Position last) {
    if (unmerged == null) {
      unmerged = Sheet.of(origin, cells);
    }
    SheetCell top = unmerged.at(first.row, first.column);
    int right = Math.min(last.column, TableQuota.COLUMNS - 1);
    if (top.isBlank() || right < first.column) {
      return;
    }
    for (row = first.row; row <= last.row; row++) {
      for (column = first.column; column <= right; column++) {
        SheetCell cell =
            column == first.column
                ? new SheetCell(
                    origin,
                    row,
                    column,
                    top.kind(),
                    top.text(),
                    "",
                    top.dateText(),
                    top.isPercent())
                : here(SheetCell.Kind.COVERED, "");
        cells.add(quota.admit(cell));
      }
    }
  }

  private static Position position(String address) {
    Matcher parts = ADDRESS.matcher(address.toUpperCase(Locale.ROOT));
    if (!parts.matches()) {
      throw XlsxPackage.damaged("a cell has no proper address", null);
    }
    int column = parts.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
    return new Position(Integer.parseInt(parts.group(2)) - 1, column - 1);
  }
}
