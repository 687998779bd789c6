package ejsp.cli;

import ejsp.command.TypedNumbers;
import picocli.CommandLine.ITypeConverter;

/** Converts a flag's time, such as 30s. */
final class Seconds implements ITypeConverter<Double> {
  @Override
  public Double convert(String text) {
    return Arguments.converted(text, TypedNumbers::seconds);
  }
}
