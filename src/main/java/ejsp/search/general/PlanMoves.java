package ejsp.search.general;

import ejsp.plan.CompiledShop;
import ejsp.search.Dice;
import org.apache.commons.lang3.ArrayUtils;

/**
 * The moves of the general search. Each changes a plan from a given place of its order on, and
 * returns false if it has nothing to change there. None knows any rule of timing.
 */
final class PlanMoves {
  private final DraftPlan plan;
  private final CompiledShop shop;
  private final Dice dice;
  private final boolean topSpeeds;

  PlanMoves(DraftPlan plan, Dice dice, boolean topSpeeds) {
    this.plan = plan;
    this.dice = dice;
    this.topSpeeds = topSpeeds;
    shop = plan.shop;
  }

  /** Lets one of the resource's next tasks overtake this one. One of their two jobs moves along. */
  boolean overtake(int place) {
    int task = plan.order[place];
    int other = plan.isNeeded(task) ? place : -1;
    for (int left = 1 + dice.geometric(5); left > 0 && other >= 0; left--) {
      other = plan.nextOnResource(task, other);
    }
    if (other < 0 || shop.jobOf[plan.order[other]] == shop.jobOf[task]) {
      return false;
    }
    if (dice.below(2) == 0) {
      plan.pullForward(shop.jobOf[plan.order[other]], place, other);
    } else {
      plan.pushBack(shop.jobOf[task], place, other);
    }
    return true;
  }

  /** Runs the task one level faster or slower. */
  boolean changeSpeed(int place) {
    int task = plan.order[place];
    if ((topSpeeds && plan.goesAtTop(task)) || !plan.isNeeded(task)) {
      return false;
    }
    int level = plan.level[task] + 2 * dice.below(2) - 1;
    if (level < 0 || level > plan.levels(task).top()) {
      return false;
    }
    plan.assign(place, plan.resource[task], level);
    return true;
  }

  /** At a transport: gives the operation after it another machine, which changes the trip too. */
  boolean changeMachine(int place) {
    int trip = plan.order[place];
    if (shop.isOperation[trip] || trip == shop.lastTask(shop.jobOf[trip])) {
      return false;
    }
    int[] choices = shop.choices[trip + 1];
    int machine = choices[dice.below(choices.length)];
    if (machine == plan.resource[trip + 1]) {
      return false;
    }
    reassign(ArrayUtils.indexOf(plan.order, trip + 1, place), machine);
    return true;
  }

  /** Gives a trip to another vehicle, alone or in an exchange of the next one, two or all trips. */
  boolean changeVehicle(int place) {
    int trip = plan.order[place];
    if (shop.vehicleCount < 2 || shop.isOperation[trip] || !plan.isNeeded(trip)) {
      return false;
    }
    int own = plan.resource[trip];
    int other = (own + 1 + dice.below(shop.vehicleCount - 1)) % shop.vehicleCount;
    int left = dice.below(2) == 0 ? plan.order.length : 1 + dice.below(3);
    for (int at = place; at < plan.order.length && left > 0; at++) {
      int task = plan.order[at];
      int vehicle = plan.resource[task];
      if (!shop.isOperation[task] && (vehicle == own || vehicle == other)) {
        reassign(at, vehicle == own ? other : own);
        left--;
      }
    }
    return true;
  }

  private void reassign(int place, int resource) {
    int task = plan.order[place];
    plan.assign(
        place, resource, topSpeeds && plan.goesAtTop(task) ? Integer.MAX_VALUE : plan.level[task]);
  }
}
