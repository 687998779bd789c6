package ejsp.exact.model;

import ejsp.plan.CompiledShop;
import ejsp.plan.PriceCurve;
import ejsp.shop.Tariff;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The prices that a model knows: those from now until its horizon, in the tariff's own unit.
 *
 * @param isCut whether it ends sooner than was asked, because no model holds so many prices. What a
 *     model then proves does not hold for the shop.
 */
public record PriceWindow(List<Tariff.Price> prices, double end, boolean isCut) {
  /** The end is a whole number, and so lies on every grid that does not round. */
  static PriceWindow until(CompiledShop shop, double wanted) {
    PriceCurve curve = Objects.requireNonNull(shop.pricing).curve;
    double end = Math.ceil(wanted);
    long most = ModelSize.mostPrices(shop);
    List<Tariff.Price> prices = new ArrayList<>();
    double time = shop.now;
    do {
      prices.add(new Tariff.Price(time, curve.at(time) / shop.shop.units().energyFactor()));
      time = curve.nextChange(time);
    } while (time < end && prices.size() < most);
    return new PriceWindow(prices, Math.min(time, end), time < end);
  }

  /** The largest price without its sign, or 1 if all are 0. */
  double largest() {
    double largest = prices.stream().mapToDouble(each -> Math.abs(each.price())).max().orElse(0);
    return largest == 0 ? 1 : largest;
  }

  Scale scale(double most) {
    return Scale.of(prices.stream().map(each -> Scale.Ratio.of(each.price())).toList(), most);
  }
}
