package ejsp.cli;

import ejsp.io.Excerpt;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says which schedule of a result was running. */
final class RunningSchedule {
  private static final String REPAIRED = "repaired";

  @Option(
      names = "--solution",
      paramLabel = "N",
      description =
          "The schedule that was running: its number, from 1 (the default), or 'repaired' for that one of a replan.")
  private @Nullable String choice;

  /** Whether the schedule at this position of the result is the one. */
  boolean isAt(int position) {
    return text().matches("\\d{1,9}") && Integer.parseInt(text()) == position + 1;
  }

  /** Takes a result that was read by {@link #isAt}. */
  Schedule in(Excerpt old, Console console) {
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
      console.warn(
          "schedule 1 of %s is taken for the one that was running; if it was another, name that with --solution"
              .formatted(count));
    }
    return old.result().solutions().get(0);
  }

  private String text() {
    return choice == null ? "1" : choice.strip();
  }
}
