package ejsp.search.plant;

import ejsp.plan.CompiledShop;
import ejsp.search.Dice;

/** Which other resources can take over a single task of a timetable. */
final class Takers {
  private Takers() {}

  /** A resource that can take the task, or else the one that has it. */
  static int any(Timetable table, int task, Dice dice) {
    int[] choices = table.shop.choices[task];
    int taker =
        choices.length > 0
            ? choices[dice.below(choices.length)]
            : table.plant.machineCount + dice.below(table.shop.vehicleCount);
    return canTake(table, taker, task) ? taker : table.resource[task];
  }

  /**
   * A machine elsewhere would change the job's trips, which is left to {@link Reinsertion}. In a
   * relaxed timetable it changes no more than two delays.
   */
  static boolean canTake(Timetable table, int resource, int task) {
    CompiledShop shop = table.shop;
    return !table.plant.isMachine(resource)
        || (shop.canDo(task, resource)
            && (table.isRelaxed()
                || shop.location[resource] == shop.location[table.resource[task]]));
  }
}
