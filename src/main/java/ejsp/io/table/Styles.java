package ejsp.io.table;

import ejsp.shop.Limits;
import ejsp.shop.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * The styles of a workbook: which show a number as a date or with a unit, and which strike a cell
 * through.
 */
final class Styles {
  static final Styles NONE = new Styles(List.of(), new BitSet());

  /**
   * The parts of a format whose letters do not make it a date: literal text, colours and
   * currencies. Elapsed time such as [h] does.
   */
  private static final Pattern DECORATION =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general");

  private static final Pattern DATE_LETTER = Pattern.compile("[dmyhs]");
  private static final Pattern PADDING = Pattern.compile("0{2,20}");

  /** Well above the 65,000 styles that Excel allows, but low enough to protect the memory. */
  private static final int MOST_STYLES = 200_000;

  private record Format(Serials.Shown shown, int digits, String word, boolean isPercent) {
    static final Format PLAIN = new Format(Serials.Shown.NOTHING, 0, "", false);
  }

  private final List<Format> styles;

  private final BitSet struck;

  private Styles(List<Format> styles, BitSet struck) {
    this.styles = styles;
    this.struck = struck;
  }

  static Styles read(Xml xml) throws XMLStreamException {
    Map<Integer, Format> custom = new HashMap<>();
    List<Format> styles = new ArrayList<>();
    Set<Integer> struckFonts = new HashSet<>();
    BitSet struck = new BitSet();
    int fonts = 0;
    String section = "";
    while (xml.next()) {
      section = xml.depth() == 2 ? xml.name() : section;
      switch (section + "/" + xml.name()) {
        case "numFmts/numFmt" ->
            custom.put(id(xml), custom(StringUtils.left(xml.attribute("formatCode"), 255)));
        case "fonts/font" -> fonts++;
        case "fonts/strike" -> {
          if (xml.attribute("val").isEmpty() || xml.isSet("val")) {
            struckFonts.add(fonts - 1);
          }
        }
        case "cellXfs/xf" -> {
          struck.set(
              styles.size(), struckFonts.contains(NumberUtils.toInt(xml.attribute("fontId"))));
          styles.add(custom.getOrDefault(id(xml), builtIn(id(xml))));
        }
        default -> {}
      }
      Limits.require(
          "styles", (long) custom.size() + styles.size() + struckFonts.size(), MOST_STYLES);
    }
    return new Styles(styles, struck);
  }

  boolean isStruck(int style) {
    return style >= 0 && struck.get(style);
  }

  /** What a format writes beside the number, such as km/h. */
  String unit(int style) {
    return format(style).word;
  }

  boolean isPercent(int style) {
    return format(style).isPercent;
  }

  boolean isDate(int style) {
    return shown(style) != Serials.Shown.NOTHING;
  }

  Serials.Shown shown(int style) {
    return format(style).shown;
  }

  /**
   * The number as the cell shows it, with leading zeros. A part number is often stored as 7 and
   * shown as 007.
   */
  String text(double value, int style) {
    String text = Numbers.exact(value);
    return StringUtils.isNumeric(text)
        ? StringUtils.leftPad(text, format(style).digits, '0')
        : text;
  }

  private Format format(int style) {
    return style >= 0 && style < styles.size() ? styles.get(style) : Format.PLAIN;
  }

  private static int id(Xml xml) {
    return xml.attribute("numFmtId").isEmpty() ? 0 : Integer.parseInt(xml.attribute("numFmtId"));
  }

  private static Format custom(String code) {
    String word = Objects.requireNonNullElse(StringUtils.substringBetween(code, "\""), "");
    String bare = DECORATION.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
    return new Format(
        shown(bare),
        PADDING.matcher(code).matches() ? code.length() : 0,
        word.chars().anyMatch(Character::isLetter) ? word.strip() : "",
        bare.contains("%"));
  }

  private static Serials.Shown shown(String code) {
    if (!DATE_LETTER.matcher(code).find()) {
      return Serials.Shown.NOTHING;
    }
    boolean hasTime = StringUtils.containsAny(code, "hs") || code.contains("[m");
    if (!hasTime || StringUtils.containsAny(code, "dy")) {
      return hasTime ? Serials.Shown.DAY_AND_TIME : Serials.Shown.DAY;
    }
    return code.contains("s") ? Serials.Shown.SECONDS : Serials.Shown.MINUTES;
  }

  /** The numbers are the standard's dates and times, those of Asian versions included. */
  private static Format builtIn(int id) {
    boolean isDate =
        (id >= 14 && id <= 17)
            || (id >= 27 && id <= 36)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    Serials.Shown shown =
        switch (id) {
          case 18, 20, 32, 75 -> Serials.Shown.MINUTES;
          case 19, 21, 33, 45, 46, 47, 76, 78, 79, 80 -> Serials.Shown.SECONDS;
          case 22, 77 -> Serials.Shown.DAY_AND_TIME;
          default -> isDate ? Serials.Shown.DAY : Serials.Shown.NOTHING;
        };
    return new Format(shown, 0, "", id == 9 || id == 10);
  }
}
