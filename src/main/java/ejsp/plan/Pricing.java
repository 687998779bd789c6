package ejsp.plan;

import ejsp.shop.Availability;
import ejsp.shop.Shop;
import ejsp.shop.Tariff;
import ejsp.shop.Vehicle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the tasks of a shop cost under its tariff. A resource pays for standby in all its open time
 * until it finishes, and each task for what it draws on top of that.
 */
public final class Pricing {
  /** Those of one table cover a quarter of a year at hourly prices. All together take 30 MB. */
  private static final int MOST_PIECES = 4096;

  private static final int MOST_PIECES_IN_ALL = 1_000_000;

  public final PriceCurve curve;

  /** Whether a further task can lower the cost. */
  public final boolean hasNegativePrices;

  /** By resource, machines first. */
  private final OpenPrices[] prices;

  private final double[] loadTime;

  Pricing(Shop shop, Tariff tariff) {
    curve = new PriceCurve(tariff, shop.units());
    hasNegativePrices = tariff.prices().stream().anyMatch(each -> each.price() < 0);
    List<Availability> availabilities = shop.availabilities();
    int pieces =
        (int)
            Math.min(MOST_PIECES, MOST_PIECES_IN_ALL / availabilities.stream().distinct().count());
    Map<Availability, OpenPrices> shared = new HashMap<>();
    for (Availability each : availabilities) {
      shared.computeIfAbsent(
          each,
          same ->
              new OpenPrices(
                  curve,
                  new OpenHours(shop, same),
                  tariff.cycleWith(shop.calendarOf(same)),
                  shop.standing().now(),
                  pieces));
    }
    prices = availabilities.stream().map(shared::get).toArray(OpenPrices[]::new);
    loadTime = shop.vehicles().stream().mapToDouble(Vehicle::loadTime).toArray();
  }

  /** What it costs that a resource draws this power between two times, while it is open. */
  public double of(int resource, double power, double start, double end) {
    return power == 0 || start == end ? 0 : power * prices[resource].between(start, end);
  }

  /** The same for a loaded leg, which begins once the job is on the vehicle. */
  public double ofLoadedLeg(int resource, double power, double pickup, double length) {
    double start = pickup + loadTime[resource - (prices.length - loadTime.length)];
    return of(resource, power, start, start + length);
  }
}
