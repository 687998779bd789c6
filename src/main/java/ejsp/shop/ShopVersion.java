package ejsp.shop;

import ejsp.Internal;
import java.util.Set;

/** The oldest format version that holds a shop, so that older programs can read what they know. */
@Internal
public final class ShopVersion {
  private static final Set<ShopRule> FIRST_RULES =
      Set.of(ShopRule.VEHICLES, ShopRule.MACHINE_CHOICE);

  private ShopVersion() {}

  public static int of(Shop shop) {
    boolean isFirst =
        FIRST_RULES.containsAll(ShopRule.usedBy(shop))
            && shop.start() == null
            && shop.products().isEmpty()
            && shop.calendars().isEmpty()
            && shop.chargers().isEmpty()
            && shop.jobs().stream()
                .allMatch(job -> job.weight() == 1 && job.quantity() == 1 && job.family() == null);
    return isFirst ? 1 : 2;
  }
}
