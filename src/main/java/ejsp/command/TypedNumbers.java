package ejsp.command;

import ejsp.shop.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of a run's budget as they are typed. */
public final class TypedNumbers {
  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([smh]?)");

  private TypedNumbers() {}

  /** A time such as 30, 30s, 2m or 1.5h. */
  public static double seconds(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
      throw new InvalidInputException(
          "'" + text + "' is not a time above 0, such as 30, 30s or 2m");
    }
    int unit =
        switch (time.group(2)) {
          case "m" -> 60;
          case "h" -> 3600;
          default -> 1;
        };
    return Double.parseDouble(time.group(1)) * unit;
  }

  public static long whole(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "'" + text + "' is not a whole number of up to 18 digits, such as 20000");
    }
  }
}
