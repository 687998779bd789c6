package ejsp.hybrid;

import ejsp.bounds.Bounds;
import ejsp.plan.Charging;
import ejsp.plan.CompiledShop;
import ejsp.plan.Times;
import ejsp.schedule.Criteria;
import ejsp.schedule.Objective;
import ejsp.shop.Shop;
import ejsp.solver.Proof;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Batteries that no plan can run down need no search, and must not cost the faster methods. */
final class IdleBatteries {
  private IdleBatteries() {}

  /** The shop without its batteries, if it has some and they are all of that kind. */
  static Optional<Shop> takenFrom(CompiledShop compiled) {
    Charging charging = compiled.charging;
    if (charging == null || !lastForAnyPlan(compiled, charging)) {
      return Optional.empty();
    }
    Shop shop = compiled.shop;
    return Optional.of(
        shop.withState(null)
            .withParts(
                shop.jobs(),
                shop.machines(),
                shop.vehicles().stream().map(each -> each.withBattery(null)).toList())
            .withStateWithin(shop.state()));
  }

  /**
   * What a proof without the batteries shows of the shop with them. A stop splits an empty leg into
   * two with speeds of their own, so it may always save energy.
   */
  static Proof stillProven(CompiledShop shop, Proof proof) {
    Bounds all = proof.namedBounds();
    return mayStillGainByAStop(shop)
        ? Proof.NONE
        : Proof.NONE.withBounds(all.only(Objective.MAKESPAN).raised(all.only(Criteria.TARDINESS)));
  }

  /**
   * Whether a stop could pay even with a full battery, so that a proof without stops does not hold:
   * as a shortcut, or to split a leg around closed time.
   */
  static boolean mayStillGainByAStop(CompiledShop shop) {
    Charging charging = shop.charging;
    int places = shop.distance.length;
    return charging != null
        && charging.chargerCount() > 0
        && (Times.hasClosedTime(shop)
            || IntStream.range(0, places * places)
                .anyMatch(
                    leg ->
                        charging.shortestEmptyWay(leg / places, leg % places)
                            < shop.distance[leg / places][leg % places]));
  }

  /** Even if one vehicle made every trip by the longest legs, and had to get to a charger then. */
  private static boolean lastForAnyPlan(CompiledShop shop, Charging charging) {
    double longest = Arrays.stream(shop.distance).flatMapToDouble(Arrays::stream).max().orElse(0);
    double distance = longest * (2.0 * (shop.taskCount - shop.operationCount) + 1);
    return IntStream.range(0, shop.vehicleCount)
        .allMatch(
            vehicle ->
                IntStream.range(0, shop.vehicleLevels[vehicle].count())
                    .allMatch(
                        level ->
                            distance * charging.rate(vehicle, level)
                                <= charging.firstCharge[vehicle]));
  }
}
