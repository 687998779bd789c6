package ejsp.cli;

import ejsp.command.TypedNumbers;
import ejsp.shop.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.Function;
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
    return converted(text, TypedNumbers::whole);
  }

  /** Hands a reader's complaint to picocli, which puts the flag in front of it. */
  static <T> T converted(String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (InvalidInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  private static TypeConversionException refusal(String text, String complaint) {
    return new TypeConversionException("'" + text + "' " + complaint);
  }
}
