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
  DUE_DATES("due dates"),
  FAMILIES("families"),
  CALENDARS("calendars"),
  BREAKS("breaks"),
  OUTAGES("outages"),
  HANDLING("loading times"),
  LAGS("lags"),
  SETUP_AHEAD("setups ahead"),
  STATE("a state"),
  BATTERIES("batteries"),
  TARIFF("a tariff");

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
      case FAMILIES -> !shop.families().isEmpty();
      case CALENDARS -> shop.availabilities().stream().anyMatch(each -> each.calendar() != null);
      case BREAKS -> shop.availabilities().stream().anyMatch(each -> !each.breaks().isEmpty());
      case OUTAGES -> shop.availabilities().stream().anyMatch(each -> !each.outages().isEmpty());
      case HANDLING ->
          shop.vehicles().stream().anyMatch(each -> each.loadTime() + each.unloadTime() > 0);
      case LAGS ->
          shop.jobs().stream()
              .flatMap(job -> job.routing().stream())
              .anyMatch(step -> step.lag() > 0);
      case SETUP_AHEAD -> shop.machines().stream().anyMatch(Machine::setupAhead);
      case STATE -> shop.state() != null;
      case BATTERIES -> shop.vehicles().stream().anyMatch(each -> each.battery() != null);
      case TARIFF -> shop.tariff() != null;
    };
  }

  /** The rule as messages name it. */
  @Override
  public String toString() {
    return words;
  }
}
