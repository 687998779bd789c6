package ejsp.io.table;

import ejsp.io.table.text.DateText;
import ejsp.shop.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether 03/04/2027 is in April or in March: by the setting, or else by the other dates.
 */
final class DateOrder {
  private static final Pattern DAY_FIRST =
      Pattern.compile("dmy|d+m+y+(h.*)?|day(first|monthyear)|uk|european");
  private static final Pattern MONTH_FIRST =
      Pattern.compile("mdy|m+d+y+(h.*)?|month(first|dayyear)|us|american");
  private static final String REMEDY =
      "set Date order in the table Shop to day first or month first, or write it as in 2027-01-31";

  private final Optional<SheetCell> setting;
  private final Sheets sheets;

  /** The first cell that shows each order, by whether the day is first. Found when first needed. */
  private @Nullable Map<Boolean, SheetCell> shown;

  DateOrder(Optional<SheetCell> setting, Sheets sheets) {
    this.setting = setting;
    this.sheets = sheets;
  }

  /** Refuses the date, without its place, if nothing settles it. */
  boolean isDayFirst(SheetCell date) {
    Optional<Boolean> set = setting.flatMap(cell -> named(cell.text()));
    if (set.isPresent()) {
      return set.get();
    }
    List<Map.Entry<Boolean, SheetCell>> orders = List.copyOf(shown().entrySet());
    if (orders.size() == 1) {
      return orders.get(0).getKey();
    }
    String others =
        orders.isEmpty()
            ? "no other date settles it"
            : "the other dates disagree (%s)"
                .formatted(
                    orders.stream()
                        .map(Map.Entry::getValue)
                        .map(cell -> cell.shown() + " in " + cell.place())
                        .collect(Collectors.joining(", and ")));
    throw new InvalidInputException(
        "%s is ambiguous: the day or the month may come first, and %s; %s"
            .formatted(date.shown(), others, REMEDY));
  }

  /**
   * Refuses a date that can only be read against the setting, which then is wrong for others too.
   */
  void requireAsSet(SheetCell date) {
    Optional<Boolean> set = setting.flatMap(cell -> named(cell.text()));
    Optional<Boolean> own = DateText.showsDayFirst(date.text());
    if (set.isPresent() && own.isPresent() && !set.equals(own)) {
      throw date.error(
          "%s does not fit the Date order %s; correct one of them"
              .formatted(date.shown(), setting.orElseThrow().shown()));
    }
  }

  private Map<Boolean, SheetCell> shown() {
    if (shown == null) {
      Map<Boolean, SheetCell> firsts = new LinkedHashMap<>();
      sheets
          .cells()
          .forEach(
              cell -> shownBy(cell.text()).ifPresent(order -> firsts.putIfAbsent(order, cell)));
      shown = firsts;
    }
    return shown;
  }

  /**
   * A date shows the order, and so does a title such as Due (dd/mm/yyyy). 13-05-22 may be a part.
   */
  private static Optional<Boolean> shownBy(String text) {
    if (text.matches("\\d+-\\d+-\\d\\d")) {
      return Optional.empty();
    }
    return DateText.showsDayFirst(text)
        .or(
            () ->
                Optional.of(Heading.of(text).unit())
                    .filter(unit -> unit.contains("/"))
                    .flatMap(DateOrder::named));
  }

  private static Optional<Boolean> named(String text) {
    String letters = Spelling.letters(text);
    return DAY_FIRST.matcher(letters).matches()
        ? Optional.of(true)
        : MONTH_FIRST.matcher(letters).matches() ? Optional.of(false) : Optional.empty();
  }
}
