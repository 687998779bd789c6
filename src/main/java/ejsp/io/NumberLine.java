package ejsp.io;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** A line of numbers in a text format, read from left to right. Errors name the line. */
final class NumberLine {
  /** Stricter than Java's parser, which would take "1d", "NaN" and "0x1p3". */
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");

  private static final Pattern WORD = Pattern.compile("[^\\s\\h]++");
  private static final int MOST_QUOTED = 40;

  private final String place;
  private final Matcher words;
  private boolean hasNext;

  NumberLine(String place, CharSequence text) {
    this.place = place;
    words = WORD.matcher(text);
    hasNext = words.find();
  }

  /** Reads a word as a number from 0 to 1e15. */
  static double amount(String place, String word, String what) {
    double value = parse(word);
    if (!(value >= 0 && value <= Limits.LARGEST_NUMBER)) {
      throw wrongWord(place, word, what, "a number from 0 to 1e15, with a point for decimals");
    }
    return value + 0.0;
  }

  double amount(String what) {
    return amount(place, next(what), what);
  }

  boolean hasNext() {
    return hasNext;
  }

  int whole(String what, int low, int high) {
    String word = next(what);
    double value = parse(word);
    if (value != Math.rint(value) || value < low || value > high) {
      throw wrongWord(place, word, what, "a whole number from " + low + " to " + high);
    }
    return (int) value;
  }

  /** Reads the rest of the line, which must hold exactly {@code count} numbers. */
  double[] rest(String what, int count) {
    double[] values = new double[count];
    int found = 0;
    for (; hasNext; found++) {
      double value = amount("a " + what);
      if (found < count) {
        values[found] = value;
      }
    }
    if (found != count) {
      throw error("has " + found + " " + what + "s; expected " + count);
    }
    return values;
  }

  /** Passes the -1 or -1 -1 with which some collections end a line, and tells if it was there. */
  boolean skipEndMark() {
    boolean isMarked = false;
    while (hasNext && words.group().equals("-1")) {
      isMarked = true;
      hasNext = words.find();
    }
    return isMarked;
  }

  String place() {
    return place;
  }

  void requireEnd(String after) {
    if (hasNext) {
      throw error(
          "has " + quoted(words.group()) + " after " + after + "; is the format the right one?");
    }
  }

  InvalidInputException error(String complaint) {
    return new InvalidInputException(place + " " + complaint);
  }

  private String next(String what) {
    if (!hasNext) {
      throw error("ends where " + what + " should follow; is it cut off?");
    }
    String word = words.group();
    hasNext = words.find();
    return word;
  }

  /** The word's value, or NaN if it is not a number. */
  private static double parse(String word) {
    boolean decimal = word.length() <= Limits.NUMBER_LENGTH && DECIMAL.matcher(word).matches();
    return decimal ? Double.parseDouble(word) : Double.NaN;
  }

  private static InvalidInputException wrongWord(
      String place, String word, String what, String expected) {
    return new InvalidInputException(
        place + " has " + quoted(word) + " as " + what + "; expected " + expected);
  }

  private static String quoted(String word) {
    return "'" + StringUtils.abbreviate(word, MOST_QUOTED) + "'";
  }
}
