package ejsp.io.table.text;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** Reads and writes days of the week, such as Mon-Fri or "Mon, Wed and Sat". */
public final class DayText {
  private static final Map<String, DayOfWeek> GERMAN =
      Map.of(
          "di",
          DayOfWeek.TUESDAY,
          "mi",
          DayOfWeek.WEDNESDAY,
          "do",
          DayOfWeek.THURSDAY,
          "so",
          DayOfWeek.SUNDAY);

  private DayText() {}

  /** The day whose name begins so, if only one does. */
  public static Optional<DayOfWeek> day(String typed) {
    String word = typed.toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    List<DayOfWeek> days =
        Stream.of(DayOfWeek.values())
            .filter(day -> (day.name() + "s").toLowerCase(Locale.ROOT).startsWith(word))
            .toList();
    return days.size() == 1 ? Optional.of(days.get(0)) : Optional.ofNullable(GERMAN.get(word));
  }

  /** The days of a list of days and ranges. Empty if any part of it is neither. */
  public static Set<DayOfWeek> days(String typed) {
    String text =
        typed
            .toLowerCase(Locale.ROOT)
            .replaceAll("^(daily|every ?day|all( days| week)?|\\*)$", "mon-sun")
            .replaceAll("weekdays?", "mon-fri")
            .replaceAll("weekends?", "sat-sun")
            .replaceAll(" ?([-–—]|\\.\\.) ?| (to|through|thru|till|until) ", "-");
    Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
    for (String part : StringUtils.split(text.replace(" and ", " "), " ,;/+&")) {
      Optional<DayOfWeek> first = day(StringUtils.substringBefore(part, "-"));
      Optional<DayOfWeek> last = day(part.substring(part.indexOf('-') + 1));
      if (first.isEmpty() || last.isEmpty()) {
        return Set.of();
      }
      for (DayOfWeek day = first.get(); day != last.get(); day = day.plus(1)) {
        days.add(day);
      }
      days.add(last.get());
    }
    return days;
  }

  /** The days from Monday on, with neighbours as ranges. */
  public static String of(Set<DayOfWeek> days) {
    List<String> ranges = new ArrayList<>();
    DayOfWeek first = null;
    for (DayOfWeek day : EnumSet.copyOf(days)) {
      first = first == null ? day : first;
      if (day == DayOfWeek.SUNDAY || !days.contains(day.plus(1))) {
        ranges.add(first == day ? of(day) : of(first) + "-" + of(day));
        first = null;
      }
    }
    return String.join(", ", ranges);
  }

  public static String of(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }
}
