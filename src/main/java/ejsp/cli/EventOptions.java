package ejsp.cli;

import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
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

  double now(Shop shop) {
    String typed = now;
    if (typed != null) {
      return InvalidInputException.at("--now", () -> new TypedTimes(shop).moment(typed));
    }
    State state = shop.state();
    if (state == null) {
      throw new InvalidInputException(
          "--now is missing, and the shop has no state; say what time it is");
    }
    return state.now();
  }

  List<Downtime> downtimes(Shop shop, double from) {
    return Stream.concat(
            machines.stream()
                .map(
                    text ->
                        InvalidInputException.at(
                            "--machine-down", () -> downtime(true, text, shop, from))),
            vehicles.stream()
                .map(
                    text ->
                        InvalidInputException.at(
                            "--vehicle-down", () -> downtime(false, text, shop, from))))
        .toList();
  }

  /** A name may hold an equals sign, and a time never does. */
  private static Downtime downtime(boolean isMachine, String text, Shop shop, double from) {
    if (!text.contains("=")) {
      throw new InvalidInputException(
          "'%1$s' does not say for how long; write it like \"%1$s=2h\"".formatted(text));
    }
    double to = new TypedTimes(shop).end(StringUtils.substringAfterLast(text, "="), from);
    Downtime downtime =
        new Downtime(
            isMachine, StringUtils.substringBeforeLast(text, "=").strip(), new Stretch(from, to));
    downtime.requireKnownIn(shop);
    return downtime;
  }
}
