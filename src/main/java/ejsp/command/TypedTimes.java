package ejsp.command;

import ejsp.io.table.text.DateText;
import ejsp.io.table.text.DurationText;
import ejsp.io.table.text.TypedDate;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Shop;
import ejsp.shop.WallClock;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads points and lengths of time as they are typed on the command line, in a shop's unit. */
final class TypedTimes {
  private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

  private final WallClock clock;

  TypedTimes(Shop shop) {
    clock = shop.clock();
  }

  /** A date with its time of day, or a number on the shop's clock. */
  double moment(String typed) {
    String text = typed.strip();
    if (NUMBER.matcher(text).matches()) {
      return inRange(Double.parseDouble(text), text);
    }
    return date(text)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "'%s' is no point in time; give %s"
                        .formatted(
                            text,
                            clock.hasDates()
                                ? "a date and a time of day, such as " + example()
                                : "a number, such as 120")));
  }

  /** The end of a stretch that starts now: after a length of time, or at a date. */
  double end(String typed, double now) {
    String text = typed.strip();
    if (DurationText.hasTwoFields(text)) {
      throw new InvalidInputException(
          "'%s' may be a length or a time of day; give a length such as 2h30, or a date with its time"
              .formatted(text));
    }
    double end =
        length(text)
            .map(length -> now + length)
            .or(() -> date(text))
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "'%s' is no length of time; give one such as 90min or 2h, a number in the shop's unit, or the date at which it ends"
                            .formatted(text)));
    if (end < now) {
      throw new InvalidInputException(
          "'%s' ends before now; give a length, or a later date".formatted(text));
    }
    return inRange(end, text);
  }

  private Optional<Double> length(String text) {
    if (NUMBER.matcher(text).matches()) {
      return Optional.of(Double.parseDouble(text));
    }
    Optional<Double> length =
        DurationText.seconds(text, true)
            .map(seconds -> seconds.doubleValue() / clock.secondsPerUnit());
    if (length.isPresent() && length.get().isNaN()) {
      throw new InvalidInputException(
          "'%s' has a unit, but the shop states none of known length; give a bare number"
              .formatted(text));
    }
    return length;
  }

  private Optional<Double> date(String text) {
    Optional<TypedDate> date =
        DateText.read(
            text,
            () -> {
              throw new InvalidInputException(
                  "'%s' may have the day or the month first; write the year first, as in 2027-01-05 10:40"
                      .formatted(text));
            });
    if (date.isPresent() && !clock.hasDates()) {
      throw new InvalidInputException(
          "'%s' is a date, but the shop has no Start; give a number in its unit of time"
              .formatted(text));
    }
    if (date.isPresent() && date.get().time() == null) {
      throw new InvalidInputException(
          "'%s' has no time of day; add one, as in \"%s 10:40\"".formatted(text, date.get().day()));
    }
    return date.map(each -> clock.timeOf(each.begin()));
  }

  private String example() {
    return "\"" + clock.dateOf(0).toLocalDate() + " 10:40\"";
  }

  private static double inRange(double time, String text) {
    if (Math.abs(time) > Limits.LARGEST_NUMBER) {
      throw new InvalidInputException("'" + text + "' is beyond 1e15; give an earlier time");
    }
    return time + 0.0;
  }
}
