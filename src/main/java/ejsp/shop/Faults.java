package ejsp.shop;

import ejsp.Internal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the faults of one input, so that a user can correct them all before the next try. */
@Internal
public final class Faults {
  private static final int MOST = 20;
  private static final String MORE = "there are further faults; correct these " + MOST + " first";

  private final Set<String> found = new LinkedHashSet<>();

  /**
   * Runs a reader. If it refuses the input, keeps that fault for {@link #throwIfAny} and returns
   * empty.
   */
  public <T> Optional<T> attempt(Supplier<T> reader) {
    try {
      return Optional.of(reader.get());
    } catch (InvalidInputException e) {
      add(e);
      return Optional.empty();
    }
  }

  /** Runs a check, and keeps its complaint. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (InvalidInputException e) {
      add(e);
    }
  }

  /**
   * Keeps a fault. Throws all faults at once if it is past a limit, or if there are too many to
   * list.
   */
  public void add(InvalidInputException fault) {
    found.addAll(fault.faults());
    if (fault.endsReading() || found.size() > MOST) {
      throw all(true);
    }
  }

  public boolean isEmpty() {
    return found.isEmpty();
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw all(false);
    }
  }

  private InvalidInputException all(boolean endsReading) {
    List<String> listed = new ArrayList<>(found.stream().limit(MOST).toList());
    if (found.size() > MOST) {
      listed.add(MORE);
    }
    return new InvalidInputException(listed, endsReading, null);
  }
}
