package ejsp.exact.model;

import ejsp.bounds.Routes;
import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.plan.Levels;
import ejsp.plan.OpenHours;
import ejsp.shop.Battery;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What is missing from a battery, counted in the time that it takes to charge it back. A charge is
 * then just as long as the drain before it, and both lie on the grid of time.
 *
 * @param first what is missing at the start
 * @param full what is missing from an empty battery
 */
public record Drain(Levels levels, double chargePower, double first, double full) {
  /** Empty for a vehicle without a battery. */
  public static Optional<Drain> of(CompiledShop shop, int vehicle) {
    Charging charging = shop.charging;
    Battery battery = shop.shop.vehicles().get(vehicle).battery();
    if (charging == null || battery == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Drain(
            shop.vehicleLevels[vehicle],
            battery.chargePower(),
            charging.fillingTime(vehicle, charging.firstCharge[vehicle]),
            charging.fillingTime(vehicle, -OpenHours.rounding(battery.capacity()))));
  }

  /** No charge takes longer. A battery that is all but endless only gets back what was driven. */
  static double longestCharge(Routes routes) {
    double longestWay = 3.0 * routes.trips.length * distances(routes.shop).max().orElse(0);
    return all(routes.shop)
        .mapToDouble(drain -> Math.min(drain.full, drain.first + drain.most(longestWay)))
        .max()
        .orElse(0);
  }

  /** The times of which all charges are sums. */
  static Stream<Scale.Ratio> parts(CompiledShop shop) {
    return all(shop).flatMap(drain -> drain.ownParts(shop));
  }

  /** What a leg of this length adds. */
  public double over(double distance, int level) {
    Scale.Ratio ratio = ratio(distance, level);
    return ratio.amount() / ratio.divisor();
  }

  private Stream<Scale.Ratio> ownParts(CompiledShop shop) {
    Stream<Scale.Ratio> legs =
        IntStream.range(0, levels.count())
            .boxed()
            .flatMap(level -> distances(shop).mapToObj(distance -> ratio(distance, level)));
    return Stream.concat(Stream.of(new Scale.Ratio(first * chargePower, chargePower)), legs);
  }

  private double most(double distance) {
    return IntStream.range(0, levels.count())
        .mapToDouble(level -> over(distance, level))
        .max()
        .orElseThrow();
  }

  private Scale.Ratio ratio(double distance, int level) {
    return new Scale.Ratio(distance * levels.power[level], levels.speed[level] * chargePower);
  }

  private static Stream<Drain> all(CompiledShop shop) {
    return IntStream.range(0, shop.vehicleCount).boxed().flatMap(each -> of(shop, each).stream());
  }

  private static DoubleStream distances(CompiledShop shop) {
    return Arrays.stream(shop.distance).flatMapToDouble(Arrays::stream).distinct();
  }
}
