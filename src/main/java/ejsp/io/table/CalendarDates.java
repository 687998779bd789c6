package ejsp.io.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Recognises dates and clock times, so that none is taken for a time counted from the start. */
final class CalendarDates {
  private static final Pattern TYPED =
      Pattern.compile(
          "(?is).*(\\d[-/:]\\d|\\d\\.\\d\\d?\\.|\\d ?[ap]m\\b"
              + "|\\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mon|tue|wed|thu|fri|sat|sun"
              + "|tomorrow|\\p{L}+(day|uary|ber)|march|april|june|july|august)\\b).*");

  /** Such as 20270104, which is how many ERP systems export a date. */
  private static final Pattern DIGITS =
      Pattern.compile("20[0-4]\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");

  // A spreadsheet stores a date as the days since 1900. These are 2000-01-01 and 2050-01-01.
  private static final double FIRST_SERIAL = 36_526;
  private static final double LAST_SERIAL = 54_789;

  // Other numbers in this range show a shop whose times are simply that large.
  private static final double LEAST_NEIGHBOUR = 10_000;
  private static final double LARGEST_NEIGHBOUR = 1_000_000;

  private CalendarDates() {}

  /** Whether a cell is formatted or typed as a date or a clock time. */
  static boolean isDate(SheetCell cell) {
    return cell.kind() == SheetCell.Kind.DATE
        || (cell.kind() == SheetCell.Kind.TEXT
            && !NumberReader.looksLikeNumber(cell.text())
            && TYPED.matcher(cell.text()).matches());
  }

  /** Such as 15.01. A spreadsheet takes that for a number, and stores 15.10 as 15.1. */
  static boolean mayBeDayAndMonth(SheetCell cell) {
    return cell.text().matches("(0?[1-9]|[12]\\d|3[01])\\.(0[1-9]|1[012]?)");
  }

  /** One of a column's numbers that is more likely a date which has lost its format. */
  static OptionalDouble dateAmong(List<Double> numbers) {
    List<Double> dates = numbers.stream().filter(CalendarDates::mayBeDate).toList();
    long neighbours =
        numbers.stream()
            .filter(number -> number >= LEAST_NEIGHBOUR && number <= LARGEST_NEIGHBOUR)
            .filter(number -> !mayBeDate(number))
            .count();
    return dates.size() > neighbours ? OptionalDouble.of(dates.get(0)) : OptionalDouble.empty();
  }

  static boolean mayBeSerial(double number) {
    return number >= FIRST_SERIAL && number <= LAST_SERIAL;
  }

  static boolean mayBeDate(double number) {
    return mayBeSerial(number) || DIGITS.matcher(Long.toString((long) number)).matches();
  }
}
