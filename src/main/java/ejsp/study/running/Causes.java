package ejsp.study.running;

import java.util.stream.Collectors;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Describes a failure with its causes, since the outermost exception often says too little. */
public final class Causes {
  private Causes() {}

  /** One line with the failure and each of its causes that it does not quote already. */
  public static String of(Throwable failure) {
    StringBuilder line = new StringBuilder();
    for (Throwable cause : ExceptionUtils.getThrowableList(failure)) {
      String text = withoutTrace(cause);
      if (line.indexOf(text) < 0) {
        line.append(line.isEmpty() ? "" : "; caused by ").append(text);
      }
    }
    return line.toString();
  }

  /** Spark writes whole stack traces into its messages. */
  private static String withoutTrace(Throwable cause) {
    return cause
        .toString()
        .lines()
        .takeWhile(line -> !line.startsWith("\tat "))
        .map(String::strip)
        .collect(Collectors.joining(" "))
        .strip();
  }
}
