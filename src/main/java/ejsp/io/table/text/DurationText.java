package ejsp.io.table.text;

import ejsp.shop.Units;
import ejsp.shop.WallClock;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time that shows its unit, such as 1:30, 1h30, 90 min or 1,5 h. */
public final class DurationText {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))? ?(h|hrs?|min)?");

  /** A number such as 1,500 is no match, since it may be a decimal or a thousand. */
  private static final Pattern PART =
      Pattern.compile("(?![1-9]\\d{0,2},\\d{3}\\D)(\\d{1,12}(?:[.,]\\d{1,12})?) ?([a-z]+)\\.?,? ?");

  private static final Pattern HOURS_AND_MINUTES = Pattern.compile("\\d+ ?h ?[0-5]\\d");
  private static final Pattern PER_PIECE =
      Pattern.compile(
          "(?i)( ?/ ?|[ _]per[ _])(pieces?|pcs?|units?|part|item|each|ea)(?![a-z])\\.?| each$");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private DurationText() {}

  /**
   * The seconds, without rounding. Empty for a bare number and for any other text.
   *
   * @param takesDays whether a day is 24 hours here, as it is not for work
   */
  public static Optional<BigDecimal> seconds(String typed, boolean takesDays) {
    String text = withoutPerPiece(typed).toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return Optional.of(onTheClock(clock));
    }
    return sumOfParts(HOURS_AND_MINUTES.matcher(text).matches() ? text + "min" : text, takesDays);
  }

  /** Whether the text is like 1:30, which does not say if it begins with hours or minutes. */
  public static boolean hasTwoFields(String text) {
    return text.matches("\\d+:\\d\\d");
  }

  /** Makes "Time (min)" of "Time (min/pc)". */
  public static String withoutPerPiece(String text) {
    return PER_PIECE.matcher(text).replaceFirst("");
  }

  /** The length of a unit such as min. Empty if it is not known. */
  public static Optional<BigDecimal> secondsIn(String unit) {
    double seconds =
        new WallClock(null, new Units(unit.matches("[\\p{L}.]{1,20}") ? unit : null, null))
            .secondsPerUnit();
    return Double.isNaN(seconds) ? Optional.empty() : Optional.of(BigDecimal.valueOf(seconds));
  }

  private static BigDecimal onTheClock(Matcher clock) {
    BigDecimal small = number(clock.group(1)).multiply(SIXTY).add(number(clock.group(2)));
    if (clock.group(3) != null) {
      return small.multiply(SIXTY).add(number(clock.group(3)));
    }
    return "min".equals(clock.group(4)) ? small : small.multiply(SIXTY);
  }

  private static Optional<BigDecimal> sumOfParts(String text, boolean takesDays) {
    BigDecimal sum = BigDecimal.ZERO;
    Matcher part = PART.matcher(text);
    while (part.lookingAt()) {
      String unit = part.group(2).equals("m") ? "min" : part.group(2);
      Optional<BigDecimal> length = secondsIn(unit);
      if (length.isEmpty() || (unit.startsWith("d") && !takesDays)) {
        break;
      }
      sum = sum.add(number(part.group(1)).multiply(length.get()));
      if (part.end() == text.length()) {
        return Optional.of(sum);
      }
      part.region(part.end(), text.length());
    }
    return Optional.empty();
  }

  private static BigDecimal number(String digits) {
    return new BigDecimal(digits.replace(',', '.'));
  }
}
