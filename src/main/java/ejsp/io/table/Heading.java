package ejsp.io.table;

import ejsp.shop.Units;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * A column's title taken apart, as in "Time (min)", "Power [kW]" or "Time in hours".
 *
 * @param unit empty if none is stated
 * @param isLoose whether the unit is a last word without brackets, which may mean something else
 */
record Heading(String label, String unit, boolean isLoose) {
  private static final Pattern BRACKETED = Pattern.compile("([^(\\[]++)[(\\[]([^)\\]]++)[)\\]]");
  private static final List<Pattern> LOOSE =
      List.of(
          Pattern.compile("(?i)(.{1,60}?)[ _,/]+(?:in[ _])?([^ _,]{1,20})"),
          Pattern.compile("(.{1,60})/([^/]{1,20})"));

  static Heading of(SheetCell cell) {
    return of(cell.text());
  }

  static Heading of(String text) {
    Matcher parts = BRACKETED.matcher(StringUtils.replaceChars(text, "（）［］【】", "()[][]"));
    if (parts.matches()) {
      String unit = Spelling.tidy(parts.group(2));
      return new Heading(parts.group(1), StringUtils.removeStart(unit, "in "), false);
    }
    for (Pattern pattern : LOOSE) {
      parts = pattern.matcher(Spelling.tidy(text));
      if (parts.matches() && isUnit(parts.group(2))) {
        return new Heading(parts.group(1), parts.group(2), true);
      }
    }
    // A column called Minutes or "Hours 2" states its unit too.
    String word = StringUtils.stripEnd(text, " 0123456789");
    boolean isUnit = isUnit(word) && (word.equals(text) || word.length() > 2);
    return new Heading(text, isUnit ? word.toLowerCase(Locale.ROOT) : "", false);
  }

  Optional<String> statedUnit() {
    return unit.isEmpty() ? Optional.empty() : Optional.of(unit);
  }

  private static boolean isUnit(String word) {
    return Units.hoursIn(word).isPresent()
        || Units.kilowattsIn(word).isPresent()
        || Measures.metres(word).isPresent()
        || Measures.isSpeed(word);
  }
}
