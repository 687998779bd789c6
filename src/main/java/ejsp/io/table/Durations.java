package ejsp.io.table;

import ejsp.io.table.text.DurationText;
import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Numbers;
import ejsp.shop.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/**
 * Reads lengths of time in the shop's unit: bare numbers, and those that show a unit of their own.
 */
final class Durations {
  private static final String PLACE = "the units beside times";
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  private final Optional<Statement> unit;
  private final boolean isUnitStated;
  private final Reading reading;
  private final Set<SheetCell> doubtedTitles = new HashSet<>();

  /** Without a stated unit, a shop whose routes have times such as 1:30 counts in minutes. */
  Durations(Optional<Statement> stated, RouteRows routes, Reading reading) {
    this.reading = reading;
    isUnitStated = stated.isPresent();
    unit =
        stated.or(
            () ->
                routes.rows().stream()
                    .map(RouteRow::time)
                    .filter(Durations::showsUnit)
                    .findFirst()
                    .filter(cell -> reading.additions().counts(Addition.DURATIONS, PLACE))
                    .map(cell -> new Statement(cell, "min")));
  }

  static boolean showsUnit(SheetCell cell) {
    return DurationText.seconds(
            cell.dateText().isEmpty() ? Spelling.tidy(cell.text()) : cell.dateText(), true)
        .isPresent();
  }

  Optional<Statement> unit() {
    return unit;
  }

  /** A time of work. After a fault it returns 1, so that reading can go on. */
  double work(SheetCell cell, SheetCell title, String what) {
    return reading.faults().attempt(() -> read(cell, title, what, false)).orElse(1.0);
  }

  /** The same for time on the clock, which may be given in days. */
  double elapsed(SheetCell cell, SheetCell title, String what) {
    return reading.faults().attempt(() -> read(cell, title, what, true)).orElse(1.0);
  }

  double read(SheetCell cell, SheetCell title, String what, boolean takesDays) {
    if (!showsUnit(cell) || !reading.additions().counts(Addition.DURATIONS, PLACE)) {
      return converted(reading.numbers().amount(cell, what), cell, title, takesDays);
    }
    String text = cell.typed(what);
    BigDecimal seconds = DurationText.seconds(text, takesDays).orElseThrow(() -> daysOfWork(cell));
    return inShopUnit(
        DurationText.hasTwoFields(text) ? asTitled(seconds, cell, title) : seconds, cell);
  }

  /** A bare number in the shop's unit, from the one that its format or its title shows. */
  double converted(double number, SheetCell cell, SheetCell title, boolean takesDays) {
    String own =
        DurationText.secondsIn(cell.shownUnit()).isPresent()
            ? cell.shownUnit()
            : TimeTitles.unit(title);
    boolean lacksUnit =
        own.isEmpty() && (TimeTitles.showsClock(title) || (unit.isPresent() && !isUnitStated));
    if (number != 0 && lacksUnit && reading.additions().counts(Addition.DURATIONS, PLACE)) {
      throw cell.error(
          "%s has no unit, while other times have one; write one such as 90 min or 1:30, or state it as in Time (min)"
              .formatted(cell.shown()));
    }
    boolean isShopUnit =
        own.isEmpty()
            || unit.map(shop -> DueTimes.isSameUnit(shop.unit(), own))
                .orElse(own.equals(cell.shownUnit()));
    if (isShopUnit || !reading.additions().counts(Addition.DURATIONS, PLACE)) {
      return number;
    }
    if (!takesDays && Units.hoursIn(own).isEmpty()) {
      throw daysOfWork(cell);
    }
    BigDecimal length =
        DurationText.secondsIn(own)
            .orElseThrow(
                () ->
                    title.error(
                        "the unit '%s' is not known; use s, min, h or days".formatted(own)));
    return inShopUnit(BigDecimal.valueOf(number).multiply(length), cell);
  }

  /** Spreadsheets take 1:30 for hours and minutes, so it is that unless the title says mm:ss. */
  private BigDecimal asTitled(BigDecimal seconds, SheetCell cell, SheetCell title) {
    if (TimeTitles.showsMinutesFirst(title)) {
      return seconds.divide(SIXTY, MathContext.DECIMAL128);
    }
    if (Units.hoursIn(TimeTitles.unit(title)).orElse(1) < 1 && doubtedTitles.add(title)) {
      reading.note(
          cell,
          "%s is read as hours and minutes; for minutes and seconds, write 0:01:30"
              .formatted(cell.shown()));
    }
    return seconds;
  }

  private double inShopUnit(BigDecimal seconds, SheetCell cell) {
    BigDecimal length =
        unit.flatMap(shop -> DurationText.secondsIn(shop.unit()))
            .orElseThrow(
                () ->
                    cell.error(
                        "%s cannot be converted to the unit of the other times; set Time unit in the table Shop to s, min or h"
                            .formatted(cell.shown())));
    double time = seconds.divide(length, MathContext.DECIMAL128).doubleValue();
    if (Math.abs(time) > Limits.LARGEST_NUMBER) {
      throw cell.error("converted, it is %s; stay within 1e15".formatted(Numbers.exact(time)));
    }
    return time;
  }

  private static InvalidInputException daysOfWork(SheetCell cell) {
    return cell.error(
        "%s is in a unit whose working hours are not known; use s, min or h"
            .formatted(cell.shown()));
  }
}
