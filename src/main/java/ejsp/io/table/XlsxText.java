package ejsp.io.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A workbook writes the letters that XML cannot hold as {@code _x000D_} and the like. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4})");

  private XlsxText() {}

  static String encode(String text) {
    return UNSAFE
        .matcher(text)
        .replaceAll(letter -> "_x%04X_".formatted((int) letter.group().charAt(0)));
  }

  static String decode(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
