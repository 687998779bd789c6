package ejsp.io.table;

import ejsp.shop.Tariff;

/**
 * A time in which a row's price holds.
 *
 * @param to NaN while the price only holds until the next one begins
 * @param cell the row's price
 */
record PriceSpan(double from, double to, double price, SheetCell cell) {
  boolean isOpen() {
    return Double.isNaN(to);
  }

  PriceSpan over(double begin, double end) {
    return new PriceSpan(begin, end, price, cell);
  }

  Tariff.Price asPrice() {
    return new Tariff.Price(from, price);
  }
}
