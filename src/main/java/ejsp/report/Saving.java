package ejsp.report;

import ejsp.plan.CompiledShop;
import ejsp.plan.Decoder;
import ejsp.plan.Plan;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import java.util.Locale;
import java.util.Optional;

/**
 * What a schedule saves by waiting for lower prices.
 *
 * @param own its values
 * @param earliest those of the same plan when every task starts as early as possible
 */
public record Saving(Shop shop, Objectives own, Objectives earliest) {

  /** Takes a valid schedule. Empty without a tariff. */
  public static Optional<Saving> of(CompiledShop shop, Schedule schedule) {
    if (shop.shop.tariff() == null) {
      return Optional.empty();
    }
    Objectives earliest = new Decoder(shop).evaluate(Plan.earliest(shop, schedule));
    return earliest.exist()
        ? Optional.of(new Saving(shop.shop, schedule.objectives(), earliest))
        : Optional.empty();
  }

  /** It is negative if the waits cost money. */
  double amount() {
    double amount = earliestCost() - cost();
    return Money.isSome(amount) && !Objectives.same(earliestCost(), cost()) ? amount : 0;
  }

  double earliestCost() {
    return earliest.get(Criteria.COST);
  }

  /** Sentences about the schedule that is named first, such as "Schedule 3". */
  public String inWords(String subject) {
    String earns = cost() < 0 && Money.isSome(cost()) ? ", so it earns money" : "";
    return "%s costs %s%s. %s".formatted(subject, Money.words(shop, cost()), earns, comparison());
  }

  private String comparison() {
    String rival = "the same plan started as early as possible";
    if (amount() == 0) {
      return "It saves nothing against " + rival + ".";
    }
    return "That is %s%s %s than %s, which costs %s%s."
        .formatted(
            Money.words(shop, Math.abs(amount())),
            share(),
            amount() > 0 ? "less" : "more",
            rival,
            Money.words(shop, earliestCost()),
            lead());
  }

  /** A share of nothing or of a gain would mislead, and so would a saving above 100%. */
  private String share() {
    if (earliestCost() < 0 || !Money.isSome(earliestCost()) || cost() < 0) {
      return "";
    }
    double percent = 100 * Math.abs(amount()) / earliestCost();
    return percent < 0.05 ? " (under 0.1%)" : String.format(Locale.ROOT, " (%.1f%%)", percent);
  }

  private String lead() {
    return Objectives.atMost(own.makespan(), earliest.makespan())
        ? ""
        : " and ends "
            + new TimeWords(shop.clock()).length(own.makespan() - earliest.makespan())
            + " earlier";
  }

  private double cost() {
    return own.get(Criteria.COST);
  }
}
