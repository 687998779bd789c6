package ejsp.io.table.text;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads a time of day, such as 06:00, 6.30, 0630, 6h30, 2 PM or 24:00. */
public final class ClockText {
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d\\d?)(?:[:.h]?([0-5]\\d)(?::([0-5]\\d)(?:[.,](\\d{1,9}))?)?)? ?(?:([ap])\\.? ?m\\.?|h|hrs|uhr)?");
  private static final Duration DAY = Duration.ofDays(1);

  private ClockText() {}

  /** The time since midnight, up to 24 hours. Empty if the text is no time of day. */
  public static Optional<Duration> sinceMidnight(String typed) {
    Matcher parts =
        TIME.matcher(typed.toLowerCase(Locale.ROOT).replace("noon", "12").replace("midnight", "0"));
    if (!parts.matches()) {
      return Optional.empty();
    }
    int hour = number(parts.group(1));
    String half = parts.group(5);
    if (half != null && (hour < 1 || hour > 12)) {
      return Optional.empty();
    }
    Duration time =
        Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
            .plusMinutes(number(parts.group(2)))
            .plusSeconds(number(parts.group(3)))
            .plusNanos(number(StringUtils.rightPad(parts.group(4), 9, '0')));
    return Optional.of(time).filter(each -> each.compareTo(DAY) <= 0);
  }

  /** Such as 06:00 or 24:00. Seconds are shown if there are any. */
  public static String of(Duration time) {
    String text = String.format(Locale.ROOT, "%02d:%02d", time.toHours(), time.toMinutesPart());
    return time.toSecondsPart() == 0 && time.toMillisPart() == 0 ? text : withSeconds(time);
  }

  public static String withSeconds(Duration time) {
    return String.format(
            Locale.ROOT,
            "%02d:%02d:%02d.%03d",
            time.toHours(),
            time.toMinutesPart(),
            time.toSecondsPart(),
            time.toMillisPart())
        .replace(".000", "");
  }

  private static int number(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }
}
