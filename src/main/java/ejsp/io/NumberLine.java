package ejsp.io;

import ejsp.shop.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A line of numbers in a text format, read from left to right. Errors name the line. */
final class NumberLine {
  /** Stricter than Java's parser, which would take "1d", "NaN" and "0x1p3". */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private static final Pattern WORD = Pattern.compile("[^\\s\\h]+");

  private final String place;
  private final List<String> words;
  private int next;

  NumberLine(String place, String text) {
    this.place = place;
    this.words = WORD.matcher(text).results().map(MatchResult::group).toList();
  }

  boolean hasNext() {
    return next < words.size();
  }

  /** The next number, which must not be negative. */
  double amount(String what) {
    if (!hasNext()) {
      throw error("ends where " + what + " should follow");
    }
    String word = words.get(next++);
    double value = DECIMAL.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
    if (!(value >= 0 && Double.isFinite(value))) {
      throw wrongWord(what, "a number that is not negative, with a point for decimals");
    }
    return value + 0.0;
  }

  int whole(String what, int low, int high) {
    double value = amount(what);
    if (value != Math.rint(value) || value < low || value > high) {
      throw wrongWord(what, "a whole number from " + low + " to " + high);
    }
    return (int) value;
  }

  /** All numbers that are left. */
  double[] rest(String what) {
    double[] values = new double[words.size() - next];
    Arrays.setAll(values, index -> amount(what));
    return values;
  }

  void requireEnd(String after) {
    if (hasNext()) {
      throw error(
          "has '" + words.get(next) + "' after " + after + "; is the format the right one?");
    }
  }

  InvalidInputException error(String complaint) {
    return new InvalidInputException(place + " " + complaint);
  }

  private InvalidInputException wrongWord(String what, String expected) {
    return error(
        "has '"
            + StringUtils.abbreviate(words.get(next - 1), 40)
            + "' as "
            + what
            + "; expected "
            + expected);
  }
}
