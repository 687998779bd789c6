package ejsp.io.table;

import ejsp.io.table.text.DurationText;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What the title of a column says of the times or dates under it. */
final class TimeTitles {
  /** Ends the title of plain times, however much they look like dates. */
  static final String AFTER_START = " after start";

  private static final Pattern CLOCK = Pattern.compile("(?i)[hm]{1,2}(:(mm|min|ss|sec)){1,2}");
  private static final Pattern DATE = Pattern.compile("(?i)date.*|[dmy]{1,4}[./-].*");

  private TimeTitles() {}

  /** The unit, without "per piece". Empty if there is none, or only a format such as hh:mm. */
  static String unit(SheetCell title) {
    String unit = stated(title);
    return showsClock(title) || DATE.matcher(unit).matches() ? "" : unit;
  }

  static boolean showsClock(SheetCell title) {
    return CLOCK.matcher(stated(title)).matches();
  }

  static boolean showsMinutesFirst(SheetCell title) {
    return showsClock(title) && StringUtils.startsWithIgnoreCase(stated(title), "m");
  }

  /** Whether numbers under it are times from the start of the plan, and surely no dates. */
  static boolean countsFromStart(SheetCell title) {
    return !unit(title).isEmpty() || Spelling.key(title.text()).contains(AFTER_START);
  }

  private static String stated(SheetCell title) {
    return Heading.of(DurationText.withoutPerPiece(title.text())).unit();
  }
}
