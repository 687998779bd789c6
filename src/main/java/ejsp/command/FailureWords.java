package ejsp.command;

import ejsp.shop.InvalidInputException;
import ejsp.solver.NativesUnavailableException;
import ejsp.solver.NoScheduleException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Says why something has failed. */
public final class FailureWords {
  /** Goes before the stack trace of a failure that has no words. */
  public static final String OUR_FAULT =
      "this is a fault in ejsp; please report it with the input and the lines below";

  private FailureWords() {}

  /** A line for each cause. None if the fault is ours. */
  public static List<String> of(Throwable e) {
    if (e instanceof InvalidInputException refusal) {
      return refusal.faults();
    }
    // Libraries and thread pools wrap an OutOfMemoryError in exceptions of their own.
    if (ExceptionUtils.indexOfType(e, OutOfMemoryError.class) >= 0) {
      return List.of("out of memory; allow more, for example with EJSP_JAVA_OPTS=-Xmx8g");
    }
    return e instanceof NativesUnavailableException || e instanceof NoScheduleException
        ? List.of(String.valueOf(e.getMessage()))
        : List.of();
  }
}
