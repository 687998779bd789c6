package ejsp.command;

import ejsp.shop.Downtime;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Shop;
import ejsp.shop.State;
import ejsp.shop.Stretch;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What time it is, and what has broken down, as it was typed.
 *
 * @param machines each a name and how long it is down, such as "Saw=2h"
 */
public record Events(@Nullable String now, List<String> machines, List<String> vehicles) {
  public double timeIn(Shop shop) {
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

  public List<Downtime> downtimes(Shop shop, double from) {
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
