package ejsp.shop;

import ejsp.Internal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/** The rules that a shop may use or not. A method runs only on shops whose rules it knows. */
@Internal
public enum ShopRule {
  VEHICLES("vehicles"),
  MACHINE_CHOICE("a choice of machines"),
  DUE_DATES("due dates");

  private final String words;

  ShopRule(String words) {
    this.words = words;
  }

  public static Set<ShopRule> usedBy(Shop shop) {
    return Arrays.stream(values())
        .filter(rule -> rule.isUsedBy(shop))
        .collect(Collectors.toCollection(() -> EnumSet.noneOf(ShopRule.class)));
  }

  public boolean isUsedBy(Shop shop) {
    return switch (this) {
      case VEHICLES -> !shop.vehicles().isEmpty();
      case MACHINE_CHOICE -> shop.isFlexible();
      case DUE_DATES -> shop.jobs().stream().anyMatch(job -> job.due() != null);
    };
  }

  /** The rule as messages name it. */
  @Override
  public String toString() {
    return words;
  }
}
