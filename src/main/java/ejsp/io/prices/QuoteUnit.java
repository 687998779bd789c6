package ejsp.io.prices;

import ejsp.io.table.Spelling;
import ejsp.shop.Numbers;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a file's prices are measured in.
 *
 * @param currency its code; null if the unit leaves it open, as cents do
 * @param shift by how many places the decimal point moves left for the major unit per kWh
 */
record QuoteUnit(@Nullable String currency, int shift) {
  static final QuoteUnit PENCE = new QuoteUnit("GBP", 2);

  /** The "per" is optional, and the word before it is taken whole. */
  private static final Pattern UNIT =
      Pattern.compile("(?<!\\p{L})(\\p{L}++|\\p{Sc})[ _/)\\]]*+(?:(?:per|pro|je)[ _]*+)?([mk])wh");

  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toSet());

  /** In these, a kWh has always cost between a thousandth and a few units on average. */
  private static final List<String> FAMILIAR = List.of("EUR", "GBP", "CHF", "USD");

  /** The unit in a text such as "Day-ahead Price [EUR/MWh]". */
  static Optional<QuoteUnit> in(String text) {
    return UNIT.matcher(Spelling.tidy(text).toLowerCase(Locale.ROOT))
        .results()
        .flatMap(found -> money(found.group(1)).map(unit -> unit.per(found.group(2))).stream())
        .findFirst();
  }

  static boolean isCode(String text) {
    return CODES.contains(text);
  }

  /** Decimal, so that 41.88 per MWh is exactly the number 0.04188. */
  BigDecimal perKilowattHour(double price) {
    return BigDecimal.valueOf(price).movePointLeft(shift);
  }

  /** A warning if the prices are far from any market's, as they are with a wrong unit. */
  Optional<String> doubtAbout(List<Quote> quotes) {
    double mean =
        quotes.stream()
            .map(Quote::price)
            .filter(Objects::nonNull)
            .mapToDouble(price -> price.abs().doubleValue())
            .average()
            .orElse(0);
    return currency != null
            && FAMILIAR.contains(currency)
            && (mean > 3 || (mean > 0 && mean < 0.0005))
        ? Optional.of(
            "the prices come to about %s %s per kWh; if their unit is another, give --price-unit"
                .formatted(Numbers.rounded(mean, 6), currency))
        : Optional.empty();
  }

  private QuoteUnit per(String prefix) {
    return new QuoteUnit(currency, shift + (prefix.equals("m") ? 3 : 0));
  }

  private static Optional<QuoteUnit> money(String word) {
    String code = word.toUpperCase(Locale.ROOT);
    return Optional.ofNullable(
        switch (word) {
          case "€", "euro", "euros" -> new QuoteUnit("EUR", 0);
          case "£" -> new QuoteUnit("GBP", 0);
          case "$" -> new QuoteUnit("$", 0);
          case "kr", "currency" -> new QuoteUnit(null, 0);
          case "ct", "eurocent", "eurocents", "snt" -> new QuoteUnit("EUR", 2);
          case "p", "pence", "gbx" -> PENCE;
          case "rp", "rappen" -> new QuoteUnit("CHF", 2);
          case "öre" -> new QuoteUnit("SEK", 2);
          case "c", "¢", "cent", "cents", "øre", "ore" -> new QuoteUnit(null, 2);
          default -> isCode(code) ? new QuoteUnit(code, 0) : null;
        });
  }
}
