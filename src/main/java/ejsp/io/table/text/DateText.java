package ejsp.io.table.text;

import ejsp.shop.InvalidInputException;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Reads a date with its year, and any weekday before it and time of day after it. */
public final class DateText {
  private static final String TIME = "(?:(?:t|,? (?:at )?)(?<time>.+))?";
  private static final String DAY = "(?<day>\\d\\d?)(?:st|nd|rd|th)?";
  private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
  private static final String NAMED_MONTH = "(?<month>[a-z]{3,9})";

  /** Its day and month are the other way round in some countries. */
  private static final Pattern EITHER_WAY =
      Pattern.compile("(?<day>\\d\\d?)[/-](?<month>\\d\\d?)[/-]" + YEAR + TIME);

  private static final List<Pattern> FORMS =
      Stream.of(
              "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)",
              "(?<year>20\\d\\d)(?<month>\\d\\d)(?<day>\\d\\d)",
              DAY + "\\. ?(?<month>\\d\\d?)\\. ?" + YEAR,
              DAY + "[ ./-]{0,2}" + NAMED_MONTH + "[ .,/-]{0,2}" + YEAR,
              NAMED_MONTH + "[ ./-]{1,2}" + DAY + "[ ,/-]{1,2}" + YEAR)
          .map(form -> Pattern.compile(form + TIME))
          .toList();

  private static final Pattern WEEKDAY = Pattern.compile("([a-z]{2,9})\\.?,? (.+)");

  private DateText() {}

  /**
   * The date, or empty if the text has no such form. Refuses a day that does not exist.
   *
   * @param isDayFirst asked for a date such as 03/04/2027, unless its numbers leave no choice
   */
  public static Optional<TypedDate> read(String typed, BooleanSupplier isDayFirst) {
    String text = typed.toLowerCase(Locale.ROOT);
    Matcher prefix = WEEKDAY.matcher(text);
    Optional<DayOfWeek> weekday =
        prefix.matches() ? DayText.day(prefix.group(1)) : Optional.empty();
    Optional<TypedDate> date = bare(weekday.isPresent() ? prefix.group(2) : text, isDayFirst);
    if (date.isPresent()
        && weekday.isPresent()
        && date.get().day().getDayOfWeek() != weekday.get()) {
      throw new InvalidInputException(
          "%s is a %s, and no %s; correct the date or the weekday"
              .formatted(
                  date.get().day(),
                  DayText.of(date.get().day().getDayOfWeek()),
                  DayText.of(weekday.get())));
    }
    return date;
  }

  /** True for a date such as 13/01/2027, false for 01/13/2027, and empty for any other text. */
  public static Optional<Boolean> showsDayFirst(String text) {
    Matcher parts = EITHER_WAY.matcher(text);
    if (!parts.matches() || (number(parts, "day") > 12) == (number(parts, "month") > 12)) {
      return Optional.empty();
    }
    return Optional.of(number(parts, "day") > 12);
  }

  private static Optional<TypedDate> bare(String text, BooleanSupplier isDayFirst) {
    Matcher either = EITHER_WAY.matcher(text);
    if (either.matches()) {
      int first = number(either, "day");
      int second = number(either, "month");
      boolean dayFirst =
          first == second
              || showsDayFirst(text).orElseGet(() -> first > 12 || isDayFirst.getAsBoolean());
      return Optional.of(dayFirst ? date(either, second, first) : date(either, first, second));
    }
    return FORMS.stream()
        .map(form -> form.matcher(text))
        .filter(Matcher::matches)
        .findFirst()
        .flatMap(
            parts ->
                month(parts.group("month")).map(month -> date(parts, month, number(parts, "day"))));
  }

  private static Optional<Integer> month(String text) {
    return StringUtils.isNumeric(text)
        ? Optional.of(Integer.parseInt(text))
        : Stream.of(Month.values())
            .filter(month -> month.name().toLowerCase(Locale.ROOT).startsWith(text))
            .map(Month::getValue)
            .findFirst();
  }

  private static TypedDate date(Matcher parts, int month, int day) {
    int year = number(parts, "year") + (parts.group("year").length() == 2 ? 2000 : 0);
    try {
      return new TypedDate(LocalDate.of(year, month, day), time(parts.group("time")));
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          "there is no day %s in month %s of %s; correct the date".formatted(day, month, year), e);
    }
  }

  private static @Nullable Duration time(@Nullable String text) {
    return text == null
        ? null
        : ClockText.sinceMidnight(text)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "'%s' is no time of day; write one such as 14:00, on the plant's clock and without a zone"
                            .formatted(StringUtils.abbreviate(text, 40))));
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }
}
