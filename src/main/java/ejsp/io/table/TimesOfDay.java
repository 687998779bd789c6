package ejsp.io.table;

import ejsp.io.table.text.ClockText;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads cells that hold a time of day, or a range of two. */
final class TimesOfDay {
  private static final Pattern DASH = Pattern.compile(" ?[-–—] ?| (to|till|until) ");
  private static final Pattern SAYS_AM = Pattern.compile("(?i)a\\.? ?m");

  private TimesOfDay() {}

  /** The time in a cell that shows one, as 14:00 and 2 PM do. A bare number does not. */
  static Optional<Duration> typed(SheetCell cell) {
    return Dates.isNumber(cell)
        ? Optional.empty()
        : ClockText.sinceMidnight(
            cell.dateText().isEmpty() ? Spelling.tidy(cell.text()) : cell.dateText());
  }

  /** The time since midnight. A number below 1 is a clock time that has lost its format. */
  static Duration read(SheetCell cell, String what) {
    String text = cell.typed(what);
    if (isFraction(cell)) {
      return Serials.duration(Double.parseDouble(text.replace(',', '.')))
          .plusMillis(500)
          .truncatedTo(ChronoUnit.SECONDS);
    }
    // A stored 6.25 may be a quarter past or 25 minutes past.
    boolean isDecimal = cell.kind() == SheetCell.Kind.NUMBER && text.contains(".");
    return ClockText.sinceMidnight(text)
        .filter(time -> !isDecimal)
        .orElseThrow(
            () ->
                cell.error(
                    "the %s is %s, which is no time of day; write one such as 06:00 or 2 PM"
                        .formatted(what, cell.shown())));
  }

  /** Whether an end before its start may be in the afternoon, as in "9 to 5". */
  static boolean mayEndInTheAfternoon(Duration from, Duration to) {
    return to.toHours() >= 1 && to.compareTo(from) < 0 && from.toHours() <= 12 && to.toHours() < 12;
  }

  /** Warns of such an end, unless it says AM. It is read as being on the next day. */
  static void noteAfternoon(Duration from, Duration to, SheetCell end, Reading reading) {
    if (mayEndInTheAfternoon(from, to) && !SAYS_AM.matcher(end.text()).find()) {
      reading.noteOnce(
          end,
          "from %s to %s is read as going on through the night; write %s for the afternoon, or %s AM to confirm"
              .formatted(
                  ClockText.of(from),
                  ClockText.of(to),
                  ClockText.of(to.plusHours(12)),
                  ClockText.of(to)));
    }
  }

  static boolean isFraction(SheetCell cell) {
    return Dates.isNumber(cell)
        && cell.text().matches("0[.,]\\d+")
        && !cell.text().matches("0\\.[03]0");
  }

  /** The two ends of a range such as 06:00-14:00, in the cell's place. Empty if it is none. */
  static List<SheetCell> ends(SheetCell cell) {
    List<SheetCell> ends = DASH.splitAsStream(Spelling.tidy(cell.text())).map(cell::with).toList();
    return ends.size() == 2 && cell.kind() == SheetCell.Kind.TEXT ? ends : List.of();
  }
}
