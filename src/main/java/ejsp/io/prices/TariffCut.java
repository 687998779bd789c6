package ejsp.io.prices;

import ejsp.shop.InvalidInputException;
import ejsp.shop.Limits;
import ejsp.shop.Numbers;
import ejsp.shop.Tariff;
import ejsp.shop.WallClock;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits prices with dates to a shop, and says where they leave it without one.
 *
 * @param now from when on prices are needed
 */
record TariffCut(WallClock clock, double now, PlantZone zone, Consumer<String> notes) {
  /** Over a longer time, a neighbouring price would make the cost fiction. */
  private static final Duration LONGEST_HOLE = Duration.ofDays(1);

  Tariff of(List<PriceSlot> all, @Nullable String currency) {
    requireOverlap(all);
    List<PriceSlot> slots = all.stream().filter(slot -> clock.timeOf(slot.to()) > 0).toList();
    // In a hole at the start, the price before it holds, as in any other.
    PriceSlot opening =
        all.stream()
            .filter(slot -> clock.timeOf(slot.from()) <= 0)
            .reduce((a, b) -> b)
            .orElse(all.get(0));
    noteHoles(all);
    List<Tariff.Price> prices = new ArrayList<>();
    prices.add(new Tariff.Price(0, opening.price().doubleValue()));
    slots.stream()
        .filter(slot -> slot.from().isAfter(opening.from()))
        .forEach(
            slot ->
                prices.add(
                    new Tariff.Price(clock.timeOf(slot.from()), slot.price().doubleValue())));
    closing(prices, slots).ifPresent(prices::add);
    if (prices.size() > Limits.PRICES) {
      throw new InvalidInputException(
          "the file has more than the limit of %s from the shop's start on; download fewer days"
              .formatted(Numbers.count(Limits.PRICES, "price")));
    }
    return new Tariff(currency, null, prices);
  }

  private void requireOverlap(List<PriceSlot> all) {
    if (all.isEmpty()) {
      throw new InvalidInputException(
          "the file has prices only for an hour that the clock leaves out");
    }
    LocalDateTime first = all.get(0).from();
    LocalDateTime end = all.get(all.size() - 1).to();
    if (clock.timeOf(end) <= now || clock.timeOf(first.minus(LONGEST_HOLE)) > now) {
      throw new InvalidInputException(
          "the prices run from %s to %s, but the plan begins on %s; download the prices from then on"
              .formatted(words(first), words(end), clock.moment(now)));
    }
    if (clock.timeOf(first) > now) {
      notes.accept(
          "the prices begin on %s, but the plan on %s; until then the first price is used"
              .formatted(words(first), clock.moment(now)));
    }
  }

  private void noteHoles(List<PriceSlot> all) {
    List<String> holes = new ArrayList<>();
    for (int index = 1; index < all.size(); index++) {
      PriceSlot next = all.get(index);
      LocalDateTime from = all.get(index - 1).to();
      if (from.isBefore(next.from())
          && clock.timeOf(next.from()) > now
          && !zone.skips(from, next.from())) {
        String hole = "there is no price from %s to %s".formatted(words(from), words(next.from()));
        if (from.plus(LONGEST_HOLE).isBefore(next.from())) {
          throw next.cell().error(hole + "; fill in these prices, or delete the later ones");
        }
        holes.add(hole);
      }
    }
    if (!holes.isEmpty()) {
      String more =
          holes.size() == 1 ? "" : ", nor in " + Numbers.count(holes.size() - 1, "later hole");
      notes.accept(holes.get(0) + more + "; the price before holds on");
    }
  }

  /** A further price, if the last one cannot end the list. */
  private Optional<Tariff.Price> closing(List<Tariff.Price> prices, List<PriceSlot> slots) {
    Tariff.Price last = prices.get(prices.size() - 1);
    LocalDateTime end = slots.get(slots.size() - 1).to();
    if (last.price() < 0) {
      double mean = Math.max(0, meanOverTime(slots));
      notes.accept(
          "the last price is negative and cannot hold for ever; from %s, where the prices end, %s per kWh is used: their mean, or 0 if that is more"
              .formatted(words(end), Numbers.exact(mean)));
      return Optional.of(new Tariff.Price(clock.timeOf(end), mean));
    }
    // A tariff tells its end by its last step, which a hole or the cut may have made too long or
    // short.
    double length = clock.timeOf(end) - last.from();
    double step = prices.size() == 1 ? 0 : last.from() - prices.get(prices.size() - 2).from();
    return Math.abs(step - length) <= 1e-6 * length
        ? Optional.empty()
        : Optional.of(new Tariff.Price(last.from() + length / 2, last.price()));
  }

  private double meanOverTime(List<PriceSlot> slots) {
    double sum = 0;
    double time = 0;
    for (PriceSlot slot : slots) {
      double length = clock.timeOf(slot.to()) - Math.max(0, clock.timeOf(slot.from()));
      sum += length * slot.price().doubleValue();
      time += length;
    }
    return Math.round(sum / time * 1e6) / 1e6;
  }

  private String words(LocalDateTime date) {
    double time = clock.timeOf(date);
    return clock.hasDate(time) ? clock.moment(time) : date.toString();
  }
}
