package ejsp.shop;

import ejsp.Internal;
import java.util.function.Supplier;

/** Input that cannot be used. The message is for the user: it names the place and the cause. */
public final class InvalidInputException extends IllegalArgumentException {
  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Runs the action, and puts the place in front of any complaint that it makes. */
  @Internal
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(place + ": " + e.getMessage(), e);
    }
  }
}
