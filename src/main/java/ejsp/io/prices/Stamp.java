package ejsp.io.prices;

import ejsp.io.table.SheetCell;
import ejsp.io.table.Spelling;
import ejsp.io.table.text.ClockText;
import ejsp.io.table.text.DateText;
import ejsp.shop.InvalidInputException;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a cell such as "28/03/2027 01:45:00 (CET) - 28/03/2027 03:00:00 (CEST)".
 *
 * @param start without its zone
 * @param offset that of the start, if it has one
 * @param end without its zone; empty if there is none
 */
record Stamp(String start, @Nullable ZoneOffset offset, String end) {
  private static final int LONGEST = 100;

  /** The hours ahead of UTC. */
  private static final Map<String, Integer> NAMES =
      Map.of(
          "Z", 0, "UTC", 0, "GMT", 0, "WET", 0, "WEST", 1, "BST", 1, "CET", 1, "CEST", 2, "EET", 2,
          "EEST", 3);

  private static final Pattern ZONED =
      Pattern.compile(
          "(.*\\d:\\d\\d(?:\\.\\d+)?) ?\\(?(?:(%s)|(?:UTC|GMT)?([+-](?:0\\d|1[0-4])(?::?[0-5]\\d)?))\\)?"
              .formatted(String.join("|", NAMES.keySet())));

  /** Without a T or seconds, 00:00-01:00 is an hour, and not a time west of Greenwich. */
  private static final List<Pattern> RANGES =
      Stream.of(
              "(.+?) [-–—] (.+)",
              "(\\d\\d?) ?[-–—] ?(\\d\\d?)",
              "((?:.* )?\\d\\d?:\\d\\d)[-–—](\\d\\d?:\\d\\d)")
          .map(Pattern::compile)
          .toList();

  static Stamp of(SheetCell cell) {
    String text = Spelling.tidy(StringUtils.left(cell.text(), LONGEST));
    for (Pattern range : RANGES) {
      Matcher parts = range.matcher(text);
      if (parts.matches()) {
        return of(parts.group(1), of(parts.group(2), "").start);
      }
    }
    return of(text, "");
  }

  private static Stamp of(String start, String end) {
    Matcher zoned = ZONED.matcher(start);
    if (!zoned.matches()) {
      return new Stamp(start, null, end);
    }
    Integer hours = zoned.group(2) == null ? null : NAMES.get(zoned.group(2));
    return new Stamp(
        zoned.group(1),
        hours == null ? ZoneOffset.of(zoned.group(3)) : ZoneOffset.ofHours(hours),
        end);
  }

  /** Whether it has the form of a date, be that a wrong one. */
  boolean isDate() {
    try {
      return DateText.read(start, () -> true).isPresent();
    } catch (InvalidInputException e) {
      return true;
    }
  }

  /** A bare number is none, since some files count their hours from 0 and others from 1. */
  boolean isTimeOfDay() {
    return (start.contains(":") || !end.isEmpty()) && ClockText.sinceMidnight(start).isPresent();
  }
}
