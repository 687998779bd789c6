package ejsp.cli;

import ejsp.schedule.Replan;
import ejsp.schedule.Schedule;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Numbers;
import ejsp.solver.Result;
import java.util.List;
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

  Schedule in(Result result, Console console) {
    List<Schedule> schedules = result.solutions();
    String text = choice == null ? "1" : choice.strip();
    Replan replan = result.replan();
    if (replan != null && text.equalsIgnoreCase(REPAIRED)) {
      return replan.repaired();
    }
    if (schedules.isEmpty()) {
      throw new InvalidInputException("the result holds no schedule to go on from");
    }
    int number = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (number < 1 || number > schedules.size()) {
      throw new InvalidInputException(
          "--solution is '%s', but the result has %s; give 1 to %s%s"
              .formatted(
                  text,
                  Numbers.count(schedules.size(), "schedule"),
                  schedules.size(),
                  replan == null ? "" : ", or " + REPAIRED));
    }
    if (choice == null && schedules.size() > 1) {
      console.warn(
          "schedule 1 of %s is taken for the one that was running; if it was another, name that with --solution"
              .formatted(schedules.size()));
    }
    return schedules.get(number - 1);
  }
}
