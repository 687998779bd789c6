package ejsp.report;

import ejsp.schedule.Criteria;
import ejsp.schedule.Criterion;
import ejsp.schedule.Objective;
import ejsp.shop.Machine;
import ejsp.shop.Shop;
import ejsp.shop.Speed;
import ejsp.shop.Vehicle;
import java.util.List;

/**
 * How much of a shop has its power stated. A power that is left out is read as 0.
 *
 * @param isStated whether any machine or vehicle draws power
 * @param bareMachines how many machines draw no power whatever they do
 * @param bareVehicles how many vehicles draw none
 */
public record PowerData(boolean isStated, int bareMachines, int bareVehicles) {

  /** Whether the criterion is 0 for every schedule of a shop without power data. */
  public static boolean isNeededFor(Criterion criterion) {
    return criterion == Objective.ENERGY || criterion.equals(Criteria.COST);
  }

  /** Counts in the result with the largest fleet, since that includes the smaller fleets. */
  static PowerData of(List<CheckedResult> results) {
    Shop shop = results.get(0).shop;
    for (CheckedResult result : results) {
      if (result.shop.vehicles().size() > shop.vehicles().size()) {
        shop = result.shop;
      }
    }
    return of(shop);
  }

  /** The criteria without those that only seem to be 0, since the shop states no power. */
  public static List<Criterion> worthShowing(List<Criterion> criteria, Shop shop) {
    boolean isStated = of(shop).isStated;
    return criteria.stream().filter(each -> isStated || !isNeededFor(each)).toList();
  }

  private static PowerData of(Shop shop) {
    int machines = (int) shop.machines().stream().filter(PowerData::isBare).count();
    int vehicles = (int) shop.vehicles().stream().filter(PowerData::isBare).count();
    boolean isStated = machines < shop.machines().size() || vehicles < shop.vehicles().size();
    return new PowerData(isStated, machines, vehicles);
  }

  private static boolean isBare(Machine machine) {
    return machine.standbyPower() == 0 && machine.setupPower() == 0 && drawNone(machine.speeds());
  }

  private static boolean isBare(Vehicle vehicle) {
    return vehicle.standbyPower() == 0 && drawNone(vehicle.speeds());
  }

  private static boolean drawNone(List<Speed> levels) {
    return levels.stream().allMatch(level -> level.power() == 0);
  }
}
