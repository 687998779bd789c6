package ejsp.report;

import ejsp.shop.Shop;
import ejsp.shop.ShopRule;
import java.util.Set;

/** Tells a plant, whose tables and charts say more, from a plain job shop. */
public final class Plants {
  private static final Set<ShopRule> PLAIN_RULES =
      Set.of(ShopRule.VEHICLES, ShopRule.MACHINE_CHOICE, ShopRule.DUE_DATES);

  private Plants() {}

  /** Whether the shop has dates, products, quantities or any rule of a plant but due times. */
  public static boolean is(Shop shop) {
    return shop.start() != null
        || !shop.products().isEmpty()
        || !PLAIN_RULES.containsAll(ShopRule.usedBy(shop))
        || shop.jobs().stream().anyMatch(job -> job.quantity() != 1 || job.family() != null);
  }

  /** Those who plan by dates or products speak of orders. */
  public static String jobWord(Shop shop) {
    return shop.start() == null && shop.products().isEmpty() ? "job" : "order";
  }
}
