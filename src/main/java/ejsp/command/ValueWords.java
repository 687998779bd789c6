package ejsp.command;

import ejsp.report.Money;
import ejsp.report.Plants;
import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.shop.Numbers;
import ejsp.shop.Shop;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;

/**
 * Puts a shop and the values of its schedules in words: in its units, and with a start in dates.
 */
public record ValueWords(Shop shop) {
  /** A number with two decimals, so that a column lines up. */
  public static String number(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }

  /** Such as "6 jobs, 4 machines, 2 vehicles", with the start if there is one. */
  public String size() {
    return Numbers.count(shop.jobs().size(), Plants.jobWord(shop))
        + ", "
        + Numbers.count(shop.machines().size(), "machine")
        + ", "
        + Numbers.count(shop.vehicles().size(), "vehicle")
        + (hasDates() ? ", from " + shop.clock().moment(0) : "");
  }

  public boolean hasDates() {
    return shop.start() != null;
  }

  /** The criterion's name in a sentence. */
  public String title(Criterion criterion) {
    return hasDates() ? criterion.titleOnClock(shop) : criterion.title();
  }

  /** The name as on the command line, unless the shop has dates. */
  public String name(Criterion criterion) {
    return hasDates() ? title(criterion) : criterion.toString();
  }

  /** A heading with the unit that {@link #value} leaves out, such as "energy (kWh)". */
  public String heading(String name, Criterion criterion) {
    return unit(criterion).map(unit -> name + " (" + unit + ")").orElse(name);
  }

  /** A value under its {@link #heading}. */
  public String value(Criterion criterion, double value) {
    return criterion.onClock(value, shop.clock()).orElseGet(() -> inUnit(criterion, value));
  }

  /** A value that stands by itself, such as "4.95 kWh". */
  public String measured(Criterion criterion, double value) {
    return value(criterion, value) + unit(criterion).map(unit -> " " + unit).orElse("");
  }

  /** A lower bound as a date or a length of time, rounded down. Empty if it stays a number. */
  public Optional<String> boundOnClock(Criterion criterion, double bound) {
    return criterion.onClock(bound, shop.clock().roundingDown());
  }

  /** A small amount of kWh or of money keeps three digits. */
  private String inUnit(Criterion criterion, double value) {
    double shown = value * criterion.unitFactor(shop.units());
    if (criterion.equals(Criteria.COST)) {
      return Money.number(shown);
    }
    if (!"kWh".equals(criterion.unit(shop))) {
      return number(shown);
    }
    int decimals = shown > 0 && shown < 1 ? 2 - (int) Math.floor(Math.log10(shown)) : 2;
    return BigDecimal.valueOf(shown).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  private Optional<String> unit(Criterion criterion) {
    boolean isOnClock = criterion.onClock(0, shop.clock()).isPresent();
    return Optional.ofNullable(isOnClock ? null : criterion.unit(shop));
  }
}
