package ejsp.search.plant;

import static ejsp.search.plant.PlantTuning.PLANT;

import ejsp.plan.Charging;
import ejsp.plan.ShopFloor;
import ejsp.plan.Stop;
import ejsp.search.Dice;

/**
 * The rule by which a {@link FleetDispatch} charges before it has to: where the vehicle would wait
 * for most of that time anyway. How readily it does so is drawn.
 */
final class TopUps {
  private final Charging charging;
  private final ShopFloor floor;

  /** The share of a charge's time by which it may delay the trip. */
  private final double patience;

  /** The share of the battery that has to be used up. */
  private final double leastDepth;

  TopUps(Charging charging, ShopFloor floor, Dice dice) {
    this.charging = charging;
    this.floor = floor;
    patience = PLANT.mostPatience() * dice.uniform();
    leastDepth = PLANT.mostDepth() * dice.uniform();
  }

  /** The stop before this trip, if it came next. */
  Stop before(int vehicle, int job, int origin, int target, int level) {
    double charge = floor.charge(vehicle);
    if (charge >= (1 - leastDepth) * charging.capacity[vehicle]) {
      return Stop.IF_NEEDED;
    }
    Stop stop = floor.soonestStop(vehicle, origin, target, level);
    double delay =
        floor.dropoffBy(vehicle, job, origin, target, level, stop)
            - floor.dropoffBy(vehicle, job, origin, target, level);
    return delay <= patience * charging.fillingTime(vehicle, charge) ? stop : Stop.IF_NEEDED;
  }
}
