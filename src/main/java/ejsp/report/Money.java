package ejsp.report;

import ejsp.schedule.Criteria;
import ejsp.shop.Shop;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes amounts of money. {@code words.js} does the same for the page. */
public final class Money {

  /** Less than this is the noise of adding up. */
  private static final double LEAST = 1e-6;

  private Money() {}

  /** With two decimals, or with up to three digits if it is so small that two would hide it. */
  public static String number(double amount) {
    BigDecimal exact = BigDecimal.valueOf(Math.abs(amount) < LEAST ? 0 : amount);
    if (Math.abs(amount) >= 1) {
      return exact.setScale(2, RoundingMode.HALF_UP).toPlainString();
    }
    BigDecimal small = exact.round(new MathContext(3)).stripTrailingZeros();
    return small.setScale(Math.max(2, small.scale())).toPlainString();
  }

  /** Such as "12.50 EUR". */
  static String words(Shop shop, double amount) {
    String currency = Criteria.COST.unit(shop);
    return number(amount) + (currency == null ? "" : " " + currency);
  }

  static boolean isSome(double amount) {
    return Math.abs(amount) >= LEAST;
  }
}
