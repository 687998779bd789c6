package ejsp.shop;

import ejsp.Internal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What energy costs over time. Prices are per kWh if the shop's units give that, and else per power
 * times time.
 *
 * @param currency a label, or null
 * @param period after which the prices repeat from time 0; null if the last price holds on
 * @param prices in order of time, the first from 0
 */
public record Tariff(@Nullable String currency, @Nullable Double period, List<Price> prices) {
  private static final int MOST_PERIODS_IN_A_CYCLE = 10_000;

  /** A price that holds from a time until the next one's. */
  public record Price(double from, double price) {
    public Price {
      Require.amount("a price's time", from);
      Require.moment("a price", price);
    }
  }

  public Tariff {
    Units.check("currency", currency, "EUR");
    Limits.require("prices", prices.size(), Limits.PRICES);
    prices = Require.some("prices", prices);
    checkOrder(prices);
    if (period != null) {
      checkRepeating(prices, period);
    }
    Price last = prices.get(prices.size() - 1);
    if (last.price < 0) {
      throw wrong(last, "is negative and would hold for ever; add a price of 0 or more after it");
    }
  }

  /** One price at all times. */
  public static Tariff flat(@Nullable String currency, double price) {
    return new Tariff(currency, null, List.of(new Price(0, price)));
  }

  /**
   * When a list of prices runs out, if the last is meant to hold as long as the one before it.
   * Empty for prices that repeat, and for a single one.
   */
  @Internal
  public OptionalDouble end() {
    int last = prices.size() - 1;
    return period != null || last == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(2 * prices.get(last).from - prices.get(last - 1).from);
  }

  /**
   * After how long the prices and a calendar repeat together. Infinite if the prices never do. If
   * the two periods have no common multiple nearby, it is the nearest miss.
   */
  @Internal
  public double cycleWith(Optional<ShiftCalendar> calendar) {
    if (period == null || calendar.isEmpty()) {
      return period == null ? Double.POSITIVE_INFINITY : period;
    }
    double longer = Math.max(period, calendar.get().period());
    double ratio = longer / Math.min(period, calendar.get().period());
    int best = 1;
    for (int count = 2; count <= MOST_PERIODS_IN_A_CYCLE && miss(best * ratio) > 1e-9; count++) {
      best = miss(count * ratio) < miss(best * ratio) ? count : best;
    }
    return best * longer;
  }

  private static double miss(double count) {
    return Math.abs(count - Math.rint(count));
  }

  private static void checkOrder(List<Price> prices) {
    if (prices.get(0).from != 0) {
      throw wrong(prices.get(0), "is the first; give a price from time 0");
    }
    for (int index = 1; index < prices.size(); index++) {
      if (prices.get(index).from <= prices.get(index - 1).from) {
        throw wrong(prices.get(index), "is not later than the one before it; list them in order");
      }
    }
  }

  private static void checkRepeating(List<Price> prices, double period) {
    Require.positive("period", period);
    for (Price each : prices) {
      if (each.from >= period) {
        throw wrong(each, "is not within the period of " + Numbers.exact(period));
      }
      if (each.price < 0) {
        throw wrong(
            each,
            "is negative and repeats, so waiting could earn without end; list the prices without a period");
      }
    }
  }

  private static InvalidInputException wrong(Price price, String complaint) {
    return new InvalidInputException(
        "the price %s from time %s %s"
            .formatted(Numbers.exact(price.price), Numbers.exact(price.from), complaint));
  }
}
