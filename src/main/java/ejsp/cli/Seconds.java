package ejsp.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a time such as 30, 30s, 2m or 1.5h. */
final class Seconds implements ITypeConverter<Double> {
  private static final Pattern TIME = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([smh]?)");

  @Override
  public Double convert(String text) {
    Matcher time = TIME.matcher(text.strip());
    if (!time.matches() || Double.parseDouble(time.group(1)) == 0) {
      throw new TypeConversionException(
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
}
