package ejsp.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Converts arguments where picocli's own complaints would speak of Java's types. */
final class Arguments {
  private Arguments() {}

  static Path path(String text) {
    // An unset shell variable would otherwise mean the current folder.
    if (text.isEmpty()) {
      throw new TypeConversionException("the path is empty; name a file or folder");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(
          text,
          "cannot be a path here; for letters beyond ASCII, run in a UTF-8 locale,"
              + " such as LC_ALL=C.UTF-8");
    }
  }

  static int integer(String text) {
    long value = longInteger(text);
    if (value != (int) value) {
      throw refusal(text, "is too far from 0");
    }
    return (int) value;
  }

  static long longInteger(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw refusal(text, "is not a whole number of up to 18 digits, such as 20000");
    }
  }

  private static TypeConversionException refusal(String text, String complaint) {
    return new TypeConversionException("'" + text + "' " + complaint);
  }
}
