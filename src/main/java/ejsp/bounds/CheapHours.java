package ejsp.bounds;

import ejsp.plan.CompiledShop;
import ejsp.plan.OpenHours;
import ejsp.plan.PriceCurve;
import ejsp.shop.Availability;
import ejsp.shop.ShiftCalendar;
import ejsp.shop.Tariff;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * At most how long a calendar is open at each price, from the shop's now until a deadline.
 *
 * @param byPrice infinite for a price that comes again and again
 */
record CheapHours(NavigableMap<Double, Double> byPrice) {
  private static final int MOST_PRICES = 20_000;

  /** The calendar is null for a resource that is always open. */
  static CheapHours of(CompiledShop shop, @Nullable String calendar, double deadline) {
    Tariff tariff = Objects.requireNonNull(shop.shop.tariff());
    Availability shifts = new Availability(calendar, List.of(), List.of());
    Double period = tariff.period();
    double end = deadline + 1e-6 + 1e-9 * deadline;
    if (period == null || (end - shop.now) / period * tariff.prices().size() <= MOST_PRICES) {
      return between(shop, shifts, shop.now, end);
    }
    Optional<ShiftCalendar> own = shop.shop.calendarOf(shifts);
    double cycle = tariff.cycleWith(own);
    boolean keepsStep =
        cycle % period == 0
            && cycle % own.map(ShiftCalendar::period).orElse(period) == 0
            && cycle / period * tariff.prices().size() <= MOST_PRICES;
    CheapHours once =
        keepsStep ? between(shop, shifts, 0, cycle) : between(shop, Availability.ALWAYS, 0, period);
    once.byPrice.replaceAll((price, open) -> Double.POSITIVE_INFINITY);
    return once;
  }

  private static CheapHours between(
      CompiledShop shop, Availability shifts, double from, double to) {
    PriceCurve curve = Objects.requireNonNull(shop.pricing).curve;
    OpenHours hours = new OpenHours(shop.shop, shifts);
    NavigableMap<Double, Double> byPrice = new TreeMap<>();
    for (double time = from; time < to; time = curve.nextChange(time)) {
      double until = Math.min(to, curve.nextChange(time));
      double open = Double.isFinite(until) ? hours.between(time, until) : until;
      if (open > OpenHours.rounding(time)) {
        byPrice.merge(curve.at(time), open, Double::sum);
      }
    }
    return new CheapHours(byPrice);
  }

  /** The highest price among the cheapest so many open units of time. */
  double priceAfter(double length) {
    double left = length;
    double price = 0;
    for (Map.Entry<Double, Double> each : byPrice.entrySet()) {
      price = each.getKey();
      left -= each.getValue();
      if (left < 0) {
        break;
      }
    }
    return price;
  }

  /** What one unit of power saves in all the time that is cheaper than this price. */
  double savingBelow(double price) {
    return byPrice.headMap(price).entrySet().stream()
        .mapToDouble(each -> (price - each.getKey()) * each.getValue())
        .sum();
  }
}
