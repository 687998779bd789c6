package ejsp.cli;

import ejsp.command.Events;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what time it is, and what has broken down. */
final class EventOptions {
  @Option(
      names = "--now",
      paramLabel = "TIME",
      description =
          "Such as \"2027-01-05 10:40\", or a number in the shop's unit. Needed unless the shop's state says it.")
  private @Nullable String now;

  @Option(
      names = "--machine-down",
      paramLabel = "NAME=TIME",
      description =
          "A machine is out from now, for a while (Saw=2h) or until a date. Saw=0 ends an earlier one. May be given more than once.")
  private List<String> machines = new ArrayList<>();

  @Option(
      names = "--vehicle-down",
      paramLabel = "NAME=TIME",
      description = "The same for a vehicle.")
  private List<String> vehicles = new ArrayList<>();

  Events typed() {
    return new Events(now, machines, vehicles);
  }
}
