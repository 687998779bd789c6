package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. The message is for the user: it names the place and the cause, on a
 * line for each fault.
 */
public final class InvalidInputException extends IllegalArgumentException {
  private final List<String> faults;
  private final boolean endsReading;

  public InvalidInputException(String message) {
    super(message);
    faults = List.of(String.valueOf(message));
    endsReading = false;
  }

  public InvalidInputException(String message, Throwable cause) {
    this(List.of(String.valueOf(message)), false, cause);
  }

  InvalidInputException(List<String> faults, boolean endsReading, @Nullable Throwable cause) {
    super(String.join("\n", faults), cause);
    this.faults = List.copyOf(faults);
    this.endsReading = endsReading;
  }

  /**
   * An error for input past a limit. It ends the reading, which would otherwise repeat it or fill
   * the memory.
   */
  @Internal
  public static InvalidInputException pastLimit(String message) {
    return new InvalidInputException(List.of(message), true, null);
  }

  /** Runs the action, and puts the place in front of each complaint that it makes. */
  @Internal
  public static <T> T at(Object place, Supplier<T> action) {
    try {
      return action.get();
    } catch (InvalidInputException e) {
      List<String> placed = e.faults.stream().map(fault -> place + ": " + fault).toList();
      throw new InvalidInputException(placed, e.endsReading, e);
    }
  }

  /**
   * The faults one by one. Splitting the message would not do, since a name may hold a line break.
   */
  @Internal
  public List<String> faults() {
    return faults;
  }

  boolean endsReading() {
    return endsReading;
  }
}
