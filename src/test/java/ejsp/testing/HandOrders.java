package ejsp.testing;

import ejsp.schedule.Criteria;
import ejsp.schedule.Objectives;
import ejsp.schedule.Schedule;
import ejsp.shop.Shop;
import java.util.List;
import java.util.Map;

/** {@link HandShop} with due times. In its schedule J1 is complete at 49, and J2 at 38. */
public final class HandOrders {
  /** The schedule's tardiness here is 2 x (49 - 45) + 0.5 x (38 + 4) = 29. */
  public static final Shop SHOP = shop(45.0, 2, -4.0, 0.5);

  private HandOrders() {}

  public static Shop shop(
      Double firstDue, double firstWeight, Double secondDue, double secondWeight) {
    Shop plain = HandShop.SHOP;
    return new Shop(
        plain.name(),
        List.of(
            plain.jobs().get(0).withDue(firstDue, firstWeight),
            plain.jobs().get(1).withDue(secondDue, secondWeight)),
        plain.machines(),
        plain.vehicles(),
        plain.layout());
  }

  /** The schedule of {@link HandShop}, stating this tardiness. */
  public static Schedule schedule(double tardiness) {
    return HandShop.SCHEDULE.withValues(
        new Objectives(49, 28, 354, Map.of(Criteria.TARDINESS, tardiness)),
        HandShop.SCHEDULE.energy());
  }
}
