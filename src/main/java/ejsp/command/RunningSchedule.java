package ejsp.command;

import ejsp.io.Excerpt;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Which schedule of a result was running, as it was typed.
 *
 * @param choice its number or "repaired"; null for the first
 */
public record RunningSchedule(@Nullable String choice) {
  private static final String REPAIRED = "repaired";

  /** Whether the schedule at this position of the result is the one. */
  public boolean isAt(int position) {
    return text().matches("\\d{1,9}") && Integer.parseInt(text()) == position + 1;
  }

  /** Takes a result that was read by {@link #isAt}. */
  public Schedule in(Excerpt old, Consumer<String> warnings) {
    Optional<Schedule> repaired = old.result().repaired();
    if (repaired.isPresent() && text().equalsIgnoreCase(REPAIRED)) {
      return repaired.get();
    }
    int count = old.scheduleCount();
    if (count == 0) {
      throw new InvalidInputException("the result holds no schedule to go on from");
    }
    if (old.result().solutions().isEmpty()) {
      throw new InvalidInputException(
          "--solution is '%s', but the result has %s; give 1 to %s%s"
              .formatted(
                  text(),
                  Numbers.count(count, "schedule"),
                  count,
                  repaired.isEmpty() ? "" : ", or " + REPAIRED));
    }
    if (choice == null && count > 1) {
      warnings.accept(
          "schedule 1 of %s is taken for the one that was running; if it was another, name that with --solution"
              .formatted(count));
    }
    return old.result().solutions().get(0);
  }

  /** The choice as a report names the schedule. It has to have passed {@link #in}. */
  public String name() {
    return text().equalsIgnoreCase(REPAIRED) ? REPAIRED : Integer.valueOf(text()).toString();
  }

  private String text() {
    return choice == null ? "1" : choice.strip();
  }
}
