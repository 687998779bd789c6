package ejsp.io.table;

import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What a text such as "Price (ct/kWh)" says of the unit of a price.
 *
 * @param money a currency or its hundredth, as typed; null if none is named
 * @param energy what the price is for, such as MWh; null if that is not named
 * @param others the remaining words, in lower case
 */
record PriceUnit(@Nullable String money, @Nullable String energy, List<String> others) {
  private static final int LONGEST = 120;
  private static final Pattern OWN = Pattern.compile("(?i)power ?[x×*·] ?time");
  private static final Pattern SPACED = Pattern.compile("(?i)\\b([km]) ?w ?h\\b");
  private static final Pattern WORD = Pattern.compile("\\p{Sc}|[\\p{L}\\d·*%]+");
  private static final Pattern HUNDREDTH =
      Pattern.compile("(?i)cts?|c|¢|(euro)?cents?|p|pence|rp|rappen|öre|øre");
  private static final Pattern NAMED = Pattern.compile("(?i)\\p{Sc}|euros?|eur|usd|gbp|chf|kr");
  private static final Set<String> CODES =
      Currency.getAvailableCurrencies().stream()
          .map(Currency::getCurrencyCode)
          .collect(Collectors.toUnmodifiableSet());

  /** The words for a price, the likeliest first. */
  private static final List<String> NOUNS = List.of("price", "prices", "rate", "tariff", "cost");

  private static final Pattern HARMLESS =
      Pattern.compile(
          "per|in|of|energy|electricity|power|unit|spot|day|ahead|net|gross|(in|ex)cl|vat");

  static PriceUnit in(String text) {
    String money = null;
    String energy = null;
    List<String> others = new ArrayList<>();
    String joined = SPACED.matcher(StringUtils.left(text, LONGEST)).replaceAll("$1Wh");
    Matcher words = WORD.matcher(OWN.matcher(joined).replaceAll("power*time"));
    while (words.find()) {
      String word = words.group();
      if (energy == null && EnergyUnits.isEnergy(word)) {
        energy = word;
      } else if (isHundredth(word) || isCurrency(word)) {
        money = money == null || replaces(word, money, energy == null) ? word : money;
      } else if (!HARMLESS.matcher(word.toLowerCase(Locale.ROOT)).matches()) {
        others.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return new PriceUnit(money, energy, others);
  }

  /**
   * How well a title fits the price, or -1. Unknown words pass only beside a whole unit, since
   * "Price (EUR/piece)" is none of energy. Numbers never do, for the sake of "EUR/100 kWh".
   */
  static int rankAsTitle(String title) {
    PriceUnit unit = in(title);
    int noun = unit.others.stream().mapToInt(NOUNS::indexOf).filter(at -> at >= 0).min().orElse(-1);
    if (unit.isWhole() && unit.others.stream().noneMatch(word -> word.matches("10+(\\D.*)?"))) {
      return noun < 0 ? NOUNS.size() : noun;
    }
    return noun >= 0 && NOUNS.containsAll(unit.others) ? NOUNS.size() + 1 + noun : -1;
  }

  static boolean isHundredth(String money) {
    return HUNDREDTH.matcher(money).matches();
  }

  /** The currency that a word for money stands for, where only one does. */
  static Optional<String> code(String money) {
    return Optional.ofNullable(
        switch (money.toLowerCase(Locale.ROOT)) {
          case "€", "eur", "euro", "euros", "eurocent", "eurocents" -> "EUR";
          case "£", "gbp", "p", "pence" -> "GBP";
          case "chf", "rp", "rappen" -> "CHF";
          case "usd" -> "USD";
          default -> CODES.contains(money) ? money : null;
        });
  }

  boolean isWhole() {
    return money != null && energy != null;
  }

  /**
   * A word such as cent holds wherever it stands. Otherwise the last before the energy does, since
   * the C of "Zone C (EUR/kWh)" is no cent, while that of "EUR c/kWh" is.
   */
  private static boolean replaces(String word, String earlier, boolean isBeforeEnergy) {
    Predicate<String> isSurelyHundredth = each -> isHundredth(each) && !each.matches("(?i)[cp]");
    return isSurelyHundredth.test(word) || (isBeforeEnergy && !isSurelyHundredth.test(earlier));
  }

  private static boolean isCurrency(String word) {
    return CODES.contains(word) || NAMED.matcher(word).matches();
  }
}
